package org.topicary.e2e;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.support.descriptor.ClassSource;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;

/**
 * A class that needs a stack to itself while it still holds little. Such classes run one by one, in the order of their
 * {@code @Order}, before any other begins. JUnit's own {@code @Isolated} would run them last.
 */
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
@Execution(ExecutionMode.SAME_THREAD)
public @interface RunsFirst {
    /** Holds the other classes back. It is registered in {@code META-INF/services}. */
    final class Gate implements TestExecutionListener {
        private final CountDownLatch open = new CountDownLatch(1);
        private final Set<TestIdentifier> pending = ConcurrentHashMap.newKeySet();

        @Override
        public void testPlanExecutionStarted(TestPlan plan) {
            plan.getRoots().stream()
                    .flatMap(engine -> plan.getChildren(engine).stream())
                    .filter(test -> testClass(test)
                            .filter(type -> type.isAnnotationPresent(RunsFirst.class))
                            .isPresent())
                    .forEach(pending::add);
        }

        @Override
        public void executionStarted(TestIdentifier test) {
            if (testClass(test).isPresent() && !pending.isEmpty() && !pending.contains(test)) {
                assertDoesNotThrow(() -> open.await());
            }
        }

        @Override
        public void executionFinished(TestIdentifier test, TestExecutionResult result) {
            end(test);
        }

        @Override
        public void executionSkipped(TestIdentifier test, String reason) {
            end(test);
        }

        private void end(TestIdentifier test) {
            if (pending.remove(test) && pending.isEmpty()) {
                open.countDown();
            }
        }

        private static Optional<Class<?>> testClass(TestIdentifier test) {
            return test.getSource()
                    .filter(ClassSource.class::isInstance)
                    .map(source -> ((ClassSource) source).getJavaClass());
        }
    }
}
