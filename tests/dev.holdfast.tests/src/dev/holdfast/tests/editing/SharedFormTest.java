package dev.holdfast.tests.editing;

import static dev.holdfast.tests.Xml.block;
import static dev.holdfast.tests.Xml.component;
import static dev.holdfast.tests.Xml.diagram;
import static dev.holdfast.tests.Xml.part;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.holdfast.edit.form.Field;
import dev.holdfast.edit.form.Forms;
import dev.holdfast.model.CommonCauseGroup;
import dev.holdfast.model.Element;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The form of several elements, and a component's common cause. */
class SharedFormTest {
    private final Bench bench = Bench.of(
            component("a", "rate='1e-4 /h'"),
            component("b", "rate='2e-4 /h'"),
            component("c", "rate='1e-4 /h'"),
            component("worn", "law='weibull' mean='900 h' cv='0.5'"),
            "<commonCause id='flood' name='Flooding' kind='beta' members='a c'><factor value='0.1'/></commonCause>",
            diagram(block(
                    "Parallel",
                    "id='all'",
                    block("Part", "id='pa' component='a'"),
                    block("Part", "id='pb' component='b'"),
                    part("c"),
                    part("worn"))));

    private List<Field> fields(String... ids) {
        return Forms.ofAll(
                        Stream.of(ids).map(id -> bench.get(id, Element.class)).toList())
                .stream()
                .flatMap(section -> section.fields().stream())
                .toList();
    }

    private Field field(String label, String... ids) {
        return fields(ids).stream()
                .filter(field -> field.label().equals(label))
                .findFirst()
                .orElseThrow();
    }

    private List<String> members() {
        return bench.get("flood", CommonCauseGroup.class).getMembers().stream()
                .map(Element::getId)
                .toList();
    }

    @Test
    void valuesThatAgreeAreShownAndOthersAreToldApartFromNone() {
        assertEquals("1e-4 /h", field("Failure rate", "a", "c").getter().get());
        assertEquals("", field("Failure rate", "a", "b").getter().get());
        assertEquals(Field.Scope.MIXED, field("Failure rate", "a", "b").scope());
        assertEquals(Field.Scope.SHARED, field("Mean", "a", "b").scope());
    }

    @Test
    void onlyCommonFieldsAreOfferedAndNoneThatMakesTwoThingsOne() {
        List<String> labels = fields("pa", "pb").stream().map(Field::label).toList();
        assertTrue(labels.contains("Failure rate"));
        assertFalse(labels.contains("Name") || labels.contains("Component"), labels.toString());
        assertFalse(fields("a", "worn").stream().map(Field::label).anyMatch(List.of("Failure rate", "CV")::contains));
        assertEquals(
                List.of("Description"),
                fields("pa", "all").stream().map(Field::label).toList());
    }

    @Test
    void aValueGoesToAllAsOneEdit() {
        String before = bench.text();
        bench.edit(creation -> field("Failure rate", "pa", "pb").setter().accept("5e-5"));
        assertEquals(before.replaceFirst("1e-4", "5e-5").replace("2e-4", "5e-5"), bench.text());
        bench.document().undo();
        assertEquals(before, bench.text());
    }

    @Test
    void ifOneRefusesNoneChanges() {
        bench.edit(creation -> field("Location", "worn").setter().accept("100"));
        bench.assertRefused(
                "worn: in the weibull law the mean includes the location",
                creation -> field("Mean", "a", "worn").setter().accept("50"));
    }

    @Test
    void aMemberShowsItsGroupAndLeadsThere() {
        Field group = field("Common cause", "pa");
        assertEquals("Flooding", group.getter().get());
        assertEquals("Beta factor: 0.1", group.help());
        assertEquals("flood", group.target().orElseThrow().getId());
        assertEquals(Optional.empty(), field("Common cause", "b").target());
    }

    @Test
    void componentsJoinAndLeaveAGroup() {
        bench.edit(creation -> field("Common cause", "a", "b").setter().accept("Flooding"));
        assertEquals(List.of("a", "c", "b"), members());
        bench.edit(creation -> field("Common cause", "a").setter().accept("(none)"));
        assertEquals(List.of("c", "b"), members());
        bench.edit(creation -> field("Common cause", "b", "c").setter().accept("(none)"));
        assertEquals(List.of(), bench.model().getCommonCauseGroups());
    }
}
