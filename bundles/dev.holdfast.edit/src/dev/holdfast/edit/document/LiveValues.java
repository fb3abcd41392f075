package dev.holdfast.edit.document;

import dev.holdfast.analysis.result.Measure;
import dev.holdfast.model.Element;
import java.util.Map;
import java.util.Optional;

/**
 * The value of each element of one diagram, on one basis. Where the diagram has errors, its sound parts still have values.
 *
 * @param symbol what the values are, such as "R"
 * @param criticalities none unless the whole diagram is sound
 * @param remark what the system's value is, or why it has none
 */
public record LiveValues(
        LiveBasis basis,
        String symbol,
        Map<Element, LiveValue> values,
        Criticalities criticalities,
        String remark,
        Optional<Measure> system) {
    /** No values. */
    public static final LiveValues NONE = because("");

    /** None, for that reason. */
    public static LiveValues because(String remark) {
        return new LiveValues(LiveBasis.RELIABILITY, "", Map.of(), Criticalities.NONE, remark, Optional.empty());
    }
}
