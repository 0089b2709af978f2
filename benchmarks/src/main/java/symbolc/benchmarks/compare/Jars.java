package symbolc.benchmarks.compare;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.jspecify.annotations.Nullable;
import symbolc.benchmarks.ProgramFile;
import symbolc.lang.Language;
import symbolc.pipeline.Options;
import symbolc.pipeline.Pipeline;

/** Makes the jars of both sides in a folder, and the commands that run them on one Java. */
record Jars(Path folder, Path java) {
  /** Compiles a program as {@code symbolc} does by default. */
  Invocation compiled(ProgramFile program, @Nullable Language language) throws IOException {
    byte[] jar = Pipeline.compile(program.parse(language), Options.DEFAULT).jar();
    return running(Files.write(newJar(), jar));
  }

  /** Packs one class as the {@code jar} tool would: a manifest and the class, deflated. */
  Invocation plain(Class<?> main, String... arguments) throws IOException {
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    manifest.getMainAttributes().put(Attributes.Name.MAIN_CLASS, main.getName());
    String entry = main.getName().replace('.', '/') + ".class";
    Path jar = newJar();
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest);
        InputStream in = Objects.requireNonNull(main.getResourceAsStream("/" + entry))) {
      out.putNextEntry(new JarEntry(entry));
      in.transferTo(out);
    }
    return running(jar, arguments);
  }

  /** Returns a call of this checkout's {@code ./symbolc}, on the same Java as the jars. */
  Invocation launcher(String... arguments) throws IOException {
    List<String> words = new ArrayList<>(List.of(arguments));
    words.add(0, ProgramFile.root().resolve("symbolc").toString());
    Path home = java.toRealPath().resolve("../..").normalize();
    return new Invocation(words, Map.of("JAVA_HOME", home.toString()));
  }

  private Invocation running(Path jar, String... arguments) {
    List<String> words = new ArrayList<>(List.of(java.toString(), "-jar", jar.toString()));
    words.addAll(List.of(arguments));
    return new Invocation(words, Map.of());
  }

  private Path newJar() throws IOException {
    return Files.createTempFile(folder, "program", ".jar");
  }
}
