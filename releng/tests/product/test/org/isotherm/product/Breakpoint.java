package org.isotherm.product;

import com.sun.jdi.Bootstrap;
import com.sun.jdi.VirtualMachine;
import com.sun.jdi.connect.Connector;
import com.sun.jdi.connect.IllegalConnectorArgumentsException;
import com.sun.jdi.connect.ListeningConnector;
import com.sun.jdi.event.BreakpointEvent;
import com.sun.jdi.event.ClassPrepareEvent;
import com.sun.jdi.event.Event;
import com.sun.jdi.event.EventSet;
import com.sun.jdi.request.ClassPrepareRequest;
import com.sun.jdi.request.EventRequestManager;
import java.io.IOException;
import java.util.Map;

/** Suspends a child JVM on entry to a method, through the JDK's debug interface on a loopback socket. */
final class Breakpoint implements AutoCloseable {
    private static final String CONNECT_TIMEOUT_MILLISECONDS = "600000";

    private final String className;
    private final String methodName;
    private final ListeningConnector connector;
    private final Map<String, Connector.Argument> arguments;
    private final String address;

    Breakpoint(String className, String methodName) throws IOException, IllegalConnectorArgumentsException {
        this.className = className;
        this.methodName = methodName;
        connector = Bootstrap.virtualMachineManager().listeningConnectors().stream()
                .filter(candidate -> candidate.name().equals("com.sun.jdi.SocketListen"))
                .findFirst()
                .orElseThrow();
        arguments = connector.defaultArguments();
        arguments.get("localAddress").setValue("127.0.0.1");
        arguments.get("timeout").setValue(CONNECT_TIMEOUT_MILLISECONDS);
        address = connector.startListening(arguments);
    }

    /** Returns the JVM option that makes the child connect, and wait for the debugger. */
    String getAgentOption() {
        return "-agentlib:jdwp=transport=dt_socket,suspend=y,address=" + address;
    }

    /** Returns with all the child's threads suspended. It throws if the child exits without calling the method. */
    void awaitHit() throws IOException, IllegalConnectorArgumentsException, InterruptedException {
        VirtualMachine machine = connector.accept(arguments);
        EventRequestManager requests = machine.eventRequestManager();
        ClassPrepareRequest classLoad = requests.createClassPrepareRequest();
        classLoad.addClassFilter(className);
        classLoad.enable();
        while (true) {
            EventSet events = machine.eventQueue().remove();
            for (Event event : events) {
                if (event instanceof BreakpointEvent) {
                    return;
                }
                if (event instanceof ClassPrepareEvent loaded) {
                    requests.createBreakpointRequest(loaded.referenceType()
                                    .methodsByName(methodName)
                                    .getFirst()
                                    .location())
                            .enable();
                }
            }
            events.resume();
        }
    }

    @Override
    public void close() throws IOException, IllegalConnectorArgumentsException {
        connector.stopListening(arguments);
    }
}
