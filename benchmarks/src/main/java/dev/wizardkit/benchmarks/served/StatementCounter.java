package dev.wizardkit.benchmarks.served;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.Statement;
import java.util.concurrent.atomic.AtomicInteger;
import javax.sql.DataSource;

/** Counts the SQL statements that each thread executes. */
final class StatementCounter {
  private static final ThreadLocal<AtomicInteger> COUNT =
      ThreadLocal.withInitial(AtomicInteger::new);

  private StatementCounter() {}

  static DataSource around(DataSource source) {
    return (DataSource) counting(DataSource.class, source);
  }

  /** This thread's statements since it last asked. */
  static int take() {
    return COUNT.get().getAndSet(0);
  }

  private static Object counting(Class<?> type, Object target) {
    return Proxy.newProxyInstance(
        type.getClassLoader(),
        new Class<?>[] {type},
        (proxy, method, arguments) -> {
          if (method.getName().startsWith("execute")) {
            COUNT.get().incrementAndGet();
          }
          Class<?> returned = method.getReturnType();
          try {
            Object result = method.invoke(target, arguments);
            return returned == Connection.class || Statement.class.isAssignableFrom(returned)
                ? counting(returned, result)
                : result;
          } catch (InvocationTargetException e) {
            throw e.getCause();
          }
        });
  }
}
