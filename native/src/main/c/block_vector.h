/* For an instruction set whose vector is one block. */
typedef block vector;

INLINE vector load_vector(const void *p) { return load(p); }
INLINE vector shuffle_vector(vector value, vector order) { return shuffle(value, order); }
INLINE vector fold_vector(vector value, vector pair) { return fold(value, pair); }
INLINE vector broadcast(block value) { return value; }
INLINE vector widen(block value) { return value; }
INLINE block narrow(vector value) { return value; }
