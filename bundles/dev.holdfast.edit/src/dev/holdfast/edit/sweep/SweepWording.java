package dev.holdfast.edit.sweep;

import dev.holdfast.analysis.result.Table;
import dev.holdfast.analysis.run.Calculation;
import dev.holdfast.edit.form.PlainMessages;
import dev.holdfast.model.Model;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** How a sweep's table and messages call things: by ids for programs, or by names for people. */
interface SweepWording {
    /** For the command line, whose headings are keys. */
    SweepWording IDS = new SweepWording() {
        @Override
        public Table.Column input(String target) {
            return new Table.Column(target);
        }

        @Override
        public String heading(String id, String label) {
            return id;
        }

        @Override
        public String message(String text) {
            return text;
        }
    };

    /** A target's heading, with the unit of its values if they state none. */
    Table.Column input(String target);

    /** The one of the two that heads a column. */
    String heading(String id, String label);

    /** Why a variant has no result. */
    String message(String text);

    /** For the window. */
    static SweepWording names(Model model, List<Calculation> calculations, List<String> targets) {
        PlainMessages messages = new PlainMessages(model);
        Map<String, Variable> variables = targets.stream()
                .collect(Collectors.toMap(target -> target, target -> Variable.named(target, model, calculations)));
        return new SweepWording() {
            @Override
            public Table.Column input(String target) {
                return new Table.Column(
                        variables.get(target).label(), variables.get(target).unit());
            }

            @Override
            public String heading(String id, String label) {
                return label;
            }

            @Override
            public String message(String text) {
                return messages.of(text);
            }
        };
    }
}
