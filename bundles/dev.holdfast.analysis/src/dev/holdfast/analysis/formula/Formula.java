package dev.holdfast.analysis.formula;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An expression. Times in it are in hours, and rates per hour. */
public sealed interface Formula {
    /** How a quantity's text starts if it is a formula. */
    String MARK = "=";

    /** Whether the text is meant as a formula. */
    static boolean isFormula(String text) {
        return text.stripLeading().startsWith(MARK);
    }

    /** The operators in it and in the parameters that it refers to. */
    Set<Operator> operators();

    /** How deeply it nests, through parameters too. */
    int depth();

    /** Whether it uses the mission time. */
    default boolean dependsOnTime() {
        return operators().contains(Operator.TIME);
    }

    /** Whether it has a random deviate. */
    default boolean isRandom() {
        return operators().stream().anyMatch(Operator::isDeviate);
    }

    /** A number. */
    record Constant(double value) implements Formula {
        @Override
        public Set<Operator> operators() {
            return Set.of();
        }

        @Override
        public int depth() {
            return 0;
        }
    }

    /** An operator with its arguments. */
    record Call(Operator operator, List<Formula> arguments) implements Formula {
        @Override
        public Set<Operator> operators() {
            Set<Operator> all = EnumSet.of(operator);
            arguments.forEach(argument -> all.addAll(argument.operators()));
            return all;
        }

        @Override
        public int depth() {
            return 1 + arguments.stream().mapToInt(Formula::depth).max().orElse(0);
        }
    }

    /** A parameter. It is known by its id, and keeps what it knows of its definition, which many may share. */
    record Reference(String id, Formula definition, Set<Operator> operators, int depth) implements Formula {
        /** The parameter with that definition. */
        public Reference(String id, Formula definition) {
            this(id, definition, definition.operators(), definition.depth() + 1);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Reference that && id.equals(that.id);
        }

        @Override
        public int hashCode() {
            return id.hashCode();
        }
    }
}
