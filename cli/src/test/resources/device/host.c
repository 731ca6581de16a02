/* Exits with the number of the first check that fails, or 0. */
int checks(void);

int main(void) { return checks(); }
