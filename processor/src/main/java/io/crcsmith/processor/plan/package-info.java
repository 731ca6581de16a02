/** Step 3: kernels, tables, fold lags and thresholds, as numbers only. */
@NullMarked
package io.crcsmith.processor.plan;

import org.jspecify.annotations.NullMarked;
