package symbolc.jvm;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import symbolc.ir.Block;
import symbolc.runtime.Program;

/**
 * A compiled program.
 *
 * @param files the class files by internal name, the main class first
 * @param methods the blocks of each method that holds any; see {@link #methodName}
 * @param spans where each block's code is, by the block's id
 */
public record Classes(Map<String, byte[]> files, List<List<Block>> methods, List<Span> spans) {
  public static final String MAIN = "symbolc/program/Main";

  /** The bytes of a method's code from offset {@code start} up to, and without, {@code end}. */
  public record Span(int method, int start, int end) {}

  /** Returns the name of the method with a number. */
  public static String methodName(int number) {
    return "part" + number;
  }

  /** Returns the class file that holds the method with a number. */
  public byte[] fileOf(int method) {
    return Objects.requireNonNull(files.get(Layout.classOf(method)));
  }

  /** Loads the classes in a loader of their own, so that they go when the program does. */
  public Program load() {
    try {
      return new Loader(files)
          .loadClass(MAIN.replace('/', '.'))
          .asSubclass(Program.class)
          .getConstructor()
          .newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("the compiled program does not load", e);
    }
  }

  private static final class Loader extends ClassLoader {
    private final Map<String, byte[]> files;

    Loader(Map<String, byte[]> files) {
      super(Program.class.getClassLoader());
      this.files = files;
    }

    /** Looks here first: in a jar that compiles again, the parent has classes of the same names. */
    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
      byte[] file = files.get(name.replace('.', '/'));
      if (file == null) {
        return super.loadClass(name, resolve);
      }
      synchronized (getClassLoadingLock(name)) {
        Class<?> loaded = findLoadedClass(name);
        return loaded != null ? loaded : defineClass(name, file, 0, file.length);
      }
    }
  }
}
