package dev.holdfast.analysis.result;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** The answer of an analysis. Everything is shown in the order in which it was added. */
public final class Result {
    private final List<Measure> measures;
    private final List<Verdict> verdicts;
    private final List<Table> tables;
    private final List<Curve> curves;
    private final List<Step> steps;
    private final List<String> notes;
    private final List<Proposal> proposals;
    private final Map<String, String> withheld;
    private final List<Measure> crossChecks;
    private final List<String> leads;
    private final List<String> caveats;

    private Result(Builder builder) {
        withheld = Map.copyOf(builder.withheld);
        crossChecks = List.copyOf(builder.crossChecks);
        leads = List.copyOf(builder.leads);
        caveats = List.copyOf(builder.caveats);
        measures = List.copyOf(builder.measures.values());
        verdicts = List.copyOf(builder.verdicts);
        tables = List.copyOf(builder.tables);
        curves = List.copyOf(builder.curves);
        steps = List.copyOf(builder.steps);
        notes = List.copyOf(builder.notes);
        proposals = List.copyOf(builder.proposals);
    }

    /** An empty builder. */
    public static Builder builder() {
        return new Builder();
    }

    /** A builder that starts with everything in this result. */
    public Builder toBuilder() {
        Builder builder = new Builder();
        measures.forEach(builder::add);
        verdicts.forEach(builder::add);
        tables.forEach(builder::add);
        curves.forEach(builder::add);
        steps.forEach(builder::add);
        notes.forEach(builder::note);
        proposals.forEach(builder::add);
        builder.withheld.putAll(withheld);
        builder.crossChecks.addAll(crossChecks);
        builder.leads.addAll(leads);
        builder.caveats.addAll(caveats);
        return builder;
    }

    /** The same result, with these tables in the place of those that have their ids. */
    public Result withTables(List<Table> newer) {
        Builder builder = toBuilder();
        builder.tables.replaceAll(old -> newer.stream()
                .filter(table -> table.id().equals(old.id()))
                .findFirst()
                .orElse(old));
        return builder.build();
    }

    /** The same result, with each verdict changed so. */
    public Result withVerdicts(UnaryOperator<Verdict> change) {
        Builder builder = toBuilder();
        builder.verdicts.replaceAll(change);
        return builder.build();
    }

    /** Why the analysis gives no measure with that id for this system, though it does for others. */
    public Optional<String> whyWithheld(String id) {
        return Optional.ofNullable(withheld.get(id));
    }

    /** The measure with that id. */
    public Optional<Measure> measure(String id) {
        return measures.stream().filter(measure -> measure.id().equals(id)).findFirst();
    }

    /** The headline numbers. */
    public List<Measure> measures() {
        return measures;
    }

    /** Other methods' values that are shown beside the measures. They judge no requirement. */
    public List<Measure> crossChecks() {
        return crossChecks;
    }

    /** The ids of the measures, the curve and the table with which a summary opens; empty to take the first ones. */
    public List<String> leads() {
        return leads;
    }

    /** The notes without which the measures would mislead, and which a summary therefore shows. */
    public List<String> caveats() {
        return caveats;
    }

    /** The conclusions. */
    public List<Verdict> verdicts() {
        return verdicts;
    }

    /** The tables. */
    public List<Table> tables() {
        return tables;
    }

    /** The charts. */
    public List<Curve> curves() {
        return curves;
    }

    /** The working. */
    public List<Step> steps() {
        return steps;
    }

    /** Assumptions, and reasons why something is left out. */
    public List<String> notes() {
        return notes;
    }

    /** The advice that the window can apply to the model. */
    public List<Proposal> proposals() {
        return proposals;
    }

    /** Collects the parts of a result. */
    public static final class Builder {
        private final Map<String, Measure> measures = new LinkedHashMap<>();
        private final List<Verdict> verdicts = new ArrayList<>();
        private final List<Table> tables = new ArrayList<>();
        private final List<Curve> curves = new ArrayList<>();
        private final List<Step> steps = new ArrayList<>();
        private final List<String> notes = new ArrayList<>();
        private final List<Proposal> proposals = new ArrayList<>();

        private final Map<String, String> withheld = new HashMap<>();
        private final List<Measure> crossChecks = new ArrayList<>();
        private final List<String> leads = new ArrayList<>();
        private final List<String> caveats = new ArrayList<>();

        private Builder() {}

        /** Adds a measure, whose id must be new. */
        public Builder add(Measure measure) {
            if (measures.putIfAbsent(measure.id(), measure) != null) {
                throw new IllegalArgumentException("there are two measures " + measure.id());
            }
            return this;
        }

        /** Adds a verdict. */
        public Builder add(Verdict verdict) {
            verdicts.add(verdict);
            return this;
        }

        /** Adds a table. */
        public Builder add(Table table) {
            tables.add(table);
            return this;
        }

        /** Adds a chart. */
        public Builder add(Curve curve) {
            curves.add(curve);
            return this;
        }

        /** Adds a step of the working. */
        public Builder add(Step step) {
            steps.add(step);
            return this;
        }

        /** Adds a proposal. Put the same advice in a verdict, for those who only read the result. */
        public Builder add(Proposal proposal) {
            proposals.add(proposal);
            return this;
        }

        /** Adds a note. */
        public Builder note(String note) {
            notes.add(note);
            return this;
        }

        /** Adds a note without which the measures would mislead. A summary shows it. */
        public Builder caveat(String note) {
            caveats.add(note);
            return note(note);
        }

        /** Sets another method's value beside the measure of which it is a twin, without making it a measure. */
        public Builder crossCheck(Measure twin) {
            crossChecks.add(twin);
            return this;
        }

        /** Names the measures, the curve and the table with which a summary opens, by their ids. Those that are missing are passed over. */
        public Builder lead(String... ids) {
            leads.addAll(List.of(ids));
            return this;
        }

        /** Notes why the measures with those ids are left out. A requirement on one of them is then not shown. */
        public Builder withhold(String reason, String... ids) {
            for (String id : ids) {
                withheld.put(id, reason);
            }
            return notes.contains(reason) ? this : note(reason);
        }

        /** The finished result. */
        public Result build() {
            return new Result(this);
        }
    }
}
