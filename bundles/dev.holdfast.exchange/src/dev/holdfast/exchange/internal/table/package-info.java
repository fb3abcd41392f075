/** Parts tables: decode, split into cells, find the columns, build the model. */
@NullMarked
package dev.holdfast.exchange.internal.table;

import org.jspecify.annotations.NullMarked;
