package org.gammafold.cli;

import java.lang.reflect.Proxy;
import java.util.List;
import org.gammafold.core.Deadline;

/**
 * Makes the first Ctrl-C end the search, and the second the program. A shutdown hook could do neither the second nor
 * keep the exit status. The JDK's signal class is reached by reflection, as the compiler warns of every direct use.
 */
final class Interrupts {

    private static final int INTERRUPTED = 130;

    private Interrupts() {}

    static void stop(Deadline search) {
        try {
            Class<?> signal = Class.forName("sun.misc.Signal");
            Class<?> handler = Class.forName("sun.misc.SignalHandler");
            Object onSignal = Proxy.newProxyInstance(null, new Class<?>[] {handler}, (proxy, method, arguments) -> {
                if (search.isStopped()) {
                    System.exit(INTERRUPTED);
                }
                search.stop();
                return null;
            });
            for (String name : List.of("INT", "TERM")) {
                Object named = signal.getConstructor(String.class).newInstance(name);
                signal.getMethod("handle", signal, handler).invoke(null, named, onSignal);
            }
        } catch (ReflectiveOperationException e) {
            System.getLogger(Interrupts.class.getName())
                    .log(System.Logger.Level.INFO, "This Java hands over no signals, so Ctrl-C will lose the plan.");
        }
    }
}
