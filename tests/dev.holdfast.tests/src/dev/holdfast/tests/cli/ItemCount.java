package dev.holdfast.tests.cli;

import dev.holdfast.analysis.Analysis;
import dev.holdfast.analysis.Option;
import dev.holdfast.analysis.Progress;
import dev.holdfast.analysis.Request;
import dev.holdfast.analysis.result.Measure;
import dev.holdfast.analysis.result.Result;
import java.util.List;
import java.util.Optional;

/** An analysis as a third party would write it, on the public API alone. */
public final class ItemCount implements Analysis {
    @Override
    public List<Option> options() {
        return List.of(new Option("break", Option.Type.FLAG, "false", "Throw an exception."));
    }

    @Override
    public Result run(Request request, Progress progress) {
        if (request.options().flag("break")) {
            throw new IllegalStateException("broken on request");
        }
        int count = request.structure().items().size();
        return Result.builder()
                .add(new Measure(
                        "items",
                        "Items",
                        count,
                        Measure.PLAIN,
                        Optional.of(new Measure.Interval(count - 1, count + 1))))
                .build();
    }
}
