package symbolc.benchmarks.jmh;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import symbolc.benchmarks.jmh.ProgramBenchmark.Tier;
import symbolc.source.CompileException;

/** {@code benchmarks/jmh [PROGRAM...] [JMH's options]}: runs JMH, and then prints the ratios. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    try {
      run(args);
    } catch (CommandLineOptionException e) {
      exit(2, "jmh: error: " + e.getMessage());
    } catch (CompileException e) {
      exit(1, e.diagnostic().toString());
    } catch (NoSuchFileException e) {
      exit(1, e.getFile() + ": error: there is no such file");
    } catch (IOException | RunnerException e) {
      exit(1, "jmh: error: " + e.getMessage());
    }
  }

  private static void run(String[] args)
      throws CommandLineOptionException, IOException, RunnerException {
    String[] programs =
        Arrays.stream(args).takeWhile(arg -> !arg.startsWith("-")).toArray(String[]::new);
    CommandLineOptions given =
        new CommandLineOptions(Arrays.copyOfRange(args, programs.length, args.length));
    if (given.shouldHelp()) {
      System.out.println("Usage: benchmarks/jmh [PROGRAM...] [JMH's options, which follow]");
      given.showHelp();
      return;
    }
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .parent(given)
            .shouldFailOnError(given.shouldFailOnError().orElse(true));
    for (String program : programs) {
      // A mistake shows now, and not minutes into the run.
      ProgramBenchmark.find(program).parse(null);
      options.param("program", program);
    }
    printRatios(new Runner(options.build()).run());
  }

  private static void printRatios(Collection<RunResult> results) {
    Map<String, Map<Tier, Double>> times = new LinkedHashMap<>();
    for (RunResult result : results) {
      double score = result.getPrimaryResult().getScore();
      boolean isRate = result.getPrimaryResult().getScoreUnit().startsWith("ops/");
      times
          .computeIfAbsent(result.getParams().getParam("program"), key -> new EnumMap<>(Tier.class))
          .put(Tier.valueOf(result.getParams().getParam("tier")), isRate ? 1 / score : score);
    }
    String row = "%-32s %9s %9s%n";
    System.out.printf("%n" + row, "Times as fast as the interpreter", "-O0", "optimized");
    times.forEach(
        (program, time) ->
            System.out.printf(row, program, speedUp(time, Tier.O0), speedUp(time, Tier.OPTIMIZED)));
  }

  private static String speedUp(Map<Tier, Double> times, Tier tier) {
    Double baseline = times.get(Tier.INTERPRETER);
    Double time = times.get(tier);
    return baseline == null || time == null
        ? "-"
        : String.format(Locale.ROOT, "%.1f", baseline / time);
  }

  private static void exit(int status, String message) {
    System.err.println(message);
    System.exit(status);
  }
}
