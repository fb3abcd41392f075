package com.example.spares;

import dev.holdfast.analysis.Analysis;
import dev.holdfast.analysis.InputException;
import dev.holdfast.analysis.Option;
import dev.holdfast.analysis.Progress;
import dev.holdfast.analysis.Request;
import dev.holdfast.analysis.result.Measure;
import dev.holdfast.analysis.result.Result;
import dev.holdfast.analysis.result.Step;
import dev.holdfast.analysis.system.Node;
import dev.holdfast.math.Digits;
import dev.holdfast.math.law.Law;
import java.util.List;

/** Each part is replaced once in its mean life, in the long run. */
public final class SpareParts implements Analysis {

    @Override
    public List<Option> options() {
        return List.of(new Option("fleet", Option.Type.NUMBER, "1", "The number of systems."));
    }

    @Override
    public Result run(Request request, Progress progress) {
        double fleet = request.options().number("fleet").orElseThrow();
        Result.Builder result = Result.builder();
        double total = 0;
        for (Node.Item item : request.structure().items()) {
            progress.check();
            Law life = item.component().lifetime();
            if (!life.isLifetime() || life.mean() == 0) {
                throw new InputException(item.id(), "it has no mean life");
            }
            double used = fleet * request.time() / life.mean();
            String numbers = Digits.of(fleet) + " · " + Digits.of(request.time()) + " / " + Digits.of(life.mean());
            result.add(new Step(item.name(), "n = fleet · t / mean life", numbers, used, Measure.PLAIN));
            total += used;
        }
        return result.add(new Measure("spares", "Spares to stock", Math.ceil(total), Measure.PLAIN))
                .build();
    }
}
