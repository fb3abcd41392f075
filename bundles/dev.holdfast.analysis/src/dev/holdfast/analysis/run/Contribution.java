package dev.holdfast.analysis.run;

import dev.holdfast.analysis.InputException;
import dev.holdfast.math.LimitException;
import java.lang.reflect.InvocationTargetException;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.RegistryFactory;

/**
 * One extension of a plug-in, whose code cannot harm the caller.
 *
 * @param what its kind and its name, for messages
 */
record Contribution(IConfigurationElement declaration, String what) {

    /** The extensions of one of this bundle's points that have the attribute. */
    static Stream<IConfigurationElement> declared(String point, String attribute) {
        return Stream.ofNullable(RegistryFactory.getRegistry())
                .flatMap(registry -> Stream.of(registry.getConfigurationElementsFor("dev.holdfast.analysis." + point)))
                .filter(declaration -> declaration.getAttribute(attribute) != null);
    }

    /** Calls a new instance of its class. */
    <C, T> T call(Class<C> kind, Function<C, T> action) {
        return guard(() -> Objects.requireNonNull(
                action.apply(kind.cast(declaration.createExecutableExtension("class"))), "no result"));
    }

    /** Whatever the work throws comes out as a refusal, a limit, a cancellation or a fault that names the plug-in. */
    <T> T guard(Callable<T> work) {
        try {
            return work.call();
        } catch (Exception | LinkageError | VirtualMachineError | AssertionError e) {
            Throwable cause = e instanceof InvocationTargetException wrapped ? wrapped.getCause() : e;
            if (cause instanceof InputException
                    || cause instanceof LimitException
                    || cause instanceof CancellationException
                    || cause instanceof AnalysisFault) {
                throw (RuntimeException) cause;
            }
            throw cause instanceof OutOfMemoryError
                    ? LimitException.outOfMemory()
                    : new AnalysisFault(
                            what + " of plug-in " + declaration.getContributor().getName() + " failed: " + cause,
                            cause);
        }
    }
}
