/** What a model means: the one place that turns components, common causes and tests into events. docs/meaning.md has the rules. */
@NullMarked
package dev.holdfast.analysis.behaviour;

import org.jspecify.annotations.NullMarked;
