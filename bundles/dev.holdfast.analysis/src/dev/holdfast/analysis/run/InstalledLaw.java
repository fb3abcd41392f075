package dev.holdfast.analysis.run;

import dev.holdfast.analysis.LawFactory;
import dev.holdfast.math.law.Law;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IConfigurationElement;

/** A law as its plug-in declares it. */
public final class InstalledLaw {
    private final Contribution contribution;

    private InstalledLaw(IConfigurationElement declaration) {
        contribution = new Contribution(declaration, "the law \"" + declaration.getAttribute("id") + "\"");
    }

    /** Every law that a plug-in adds. */
    public static List<InstalledLaw> all() {
        return Contribution.declared("laws", "id")
                .map(InstalledLaw::new)
                .sorted(Comparator.comparing(InstalledLaw::id))
                .toList();
    }

    /** How a model names it. */
    public String id() {
        return contribution.declaration().getAttribute("id");
    }

    /** The names of its parameters. */
    public List<String> parameters() {
        return List.of(Objects.toString(contribution.declaration().getAttribute("parameters"), "")
                .strip()
                .split("\\s+"));
    }

    /** The law with those values of its parameters. Whatever it throws later, or a value that cannot be right, names the plug-in. */
    public Law create(double[] values) {
        Map<String, Double> named =
                IntStream.range(0, values.length).boxed().collect(Collectors.toMap(parameters()::get, i -> values[i]));
        Law law = contribution.call(LawFactory.class, factory -> factory.create(Map.copyOf(named)));
        return (Law) Proxy.newProxyInstance(
                Law.class.getClassLoader(),
                new Class<?>[] {Law.class},
                new Guard(contribution, List.of(id(), named), law));
    }

    /** Laws with the same id and parameters are equal. */
    private record Guard(Contribution contribution, Object identity, Law law) implements InvocationHandler {
        @Override
        public Object invoke(Object proxy, Method method, Object[] arguments) {
            return switch (method.getName()) {
                case "equals" ->
                    arguments[0] instanceof Proxy
                            && Proxy.getInvocationHandler(arguments[0]) instanceof Guard other
                            && identity.equals(other.identity);
                case "hashCode" -> identity.hashCode();
                default -> contribution.guard(() -> checked(method.getName(), method.invoke(law, arguments)));
            };
        }

        private static Object checked(String method, Object result) {
            if (result instanceof Double value && !(value >= 0 && (value <= 1 || !method.endsWith("reliability")))) {
                throw new IllegalStateException(method + " gave " + value);
            }
            return result;
        }
    }
}
