/** How a system passes from state to state. The simulator and the state-space generator both step through it, and add only the clocks. */
@NullMarked
package dev.holdfast.analysis.dynamics;

import org.jspecify.annotations.NullMarked;
