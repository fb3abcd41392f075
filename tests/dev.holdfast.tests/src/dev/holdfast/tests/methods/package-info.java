/** The numbers: reference values, closed forms and brute force. */
@NullMarked
package dev.holdfast.tests.methods;

import org.jspecify.annotations.NullMarked;
