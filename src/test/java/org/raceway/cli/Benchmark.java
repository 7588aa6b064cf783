package org.raceway.cli;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.raceway.Raceway;
import org.raceway.duty.Duties;
import org.raceway.duty.Duty;
import org.raceway.duty.Fields;

/** The figures of docs/performance.md. It is no test: {@code ./benchmark} runs it. */
public final class Benchmark {
  private static final String DUTY = "examples/gearbox.yaml";
  private static final int COLD_RUNS = 41;
  private static final int[] BORES_MM = {10, 12, 15, 20, 25, 30, 35, 40, 50, 60, 80, 100, 120};

  private Benchmark() {}

  /** Takes the batch sizes to run. */
  public static void main(String[] args) throws IOException, InterruptedException {
    System.out.printf(
        "Java %s, %s %s, %d cores%n",
        Runtime.version(),
        System.getProperty("os.name"),
        System.getProperty("os.arch"),
        Runtime.getRuntime().availableProcessors());
    cold();
    warm();
    report("rules audit", "%.1f s", timeMs("./raceway", "rules", "audit") / 1000);
    for (String rows : args.length == 0 ? new String[] {"10000"} : args) {
      batch(Integer.parseInt(rows));
    }
  }

  /** The commands take turns, so that all meet the same machine. */
  private static void cold() throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<List<String>> commands =
        List.of(
            List.of(java, "-version"),
            List.of("./raceway", "select", DUTY),
            List.of("./raceway", "select", DUTY, "--format", "json"),
            List.of("./raceway", "select", "--radial-load", "3200", "--speed", "900"));
    List<String> names =
        List.of("java -version", "select, cold", "select, cold, JSON", "select, cold, any size");
    double[][] times = new double[commands.size()][COLD_RUNS];
    for (int run = 0; run < COLD_RUNS; run++) {
      for (int i = 0; i < commands.size(); i++) {
        times[i][run] = timeMs(commands.get(i).toArray(String[]::new));
      }
    }
    for (int i = 0; i < commands.size(); i++) {
      double ms = median(times[i]);
      report(names.get(i), "%.0f ms, %.1f times", ms, ms / median(times[0]));
    }
  }

  private static void warm() {
    Raceway raceway = Raceway.create();
    Duty withBore = Duties.read(Path.of(DUTY));
    Duty anySize = withBore.without(Fields.BORE).without(Fields.MAX_OUTSIDE_DIAMETER);
    report("select, warm, bore given", "%.1f ms", warmMs(raceway, withBore, 1500));
    report("select, warm, any size", "%.0f ms", warmMs(raceway, anySize, 50));
  }

  /** The first two rounds are for the compiler; the third counts. */
  private static double warmMs(Raceway raceway, Duty duty, int runs) {
    double[] times = new double[runs];
    for (int i = 0; i < 3 * runs; i++) {
      long start = System.nanoTime();
      if (!raceway.select(duty).found()) {
        throw new IllegalStateException("the benchmark's duty must have an answer");
      }
      times[i % runs] = (System.nanoTime() - start) / 1e6;
    }
    return median(times);
  }

  private static void batch(int rows) throws IOException, InterruptedException {
    Path duties = Files.write(Path.of("target", "benchmark-duties.csv"), duties(rows));
    Path answers = Path.of("target", "benchmark-answers.csv");
    Files.deleteIfExists(answers);
    double ms = timeMs("./raceway", "batch", duties.toString(), "--output", answers.toString());
    try (var lines = Files.lines(answers)) {
      if (lines.filter(line -> !line.contains("internal error")).count() != rows + 1) {
        throw new IllegalStateException(answers + " lacks answers");
      }
    }
    report("batch of " + rows + ", 512 MB", "%.1f s", ms / 1000);
  }

  /**
   * Shaft duties from light to more than any bearing of the bore can carry; a third with thrust.
   */
  private static List<String> duties(int rows) {
    Random random = new Random(1);
    List<String> lines = new ArrayList<>(List.of("bore,radial_load,axial_load,speed,life"));
    for (int i = 0; i < rows; i++) {
      int boreMm = BORES_MM[random.nextInt(BORES_MM.length)];
      int radialN = boreMm * boreMm * (10 + random.nextInt(70)) / 10;
      int axialN = random.nextInt(3) == 0 ? radialN / 5 : 0;
      int speedRpm = 50 + random.nextInt(3000);
      int lifeH = 1000 * (1 + random.nextInt(30));
      lines.add(boreMm + "," + radialN + "," + axialN + "," + speedRpm + "," + lifeH);
    }
    return lines;
  }

  private static double timeMs(String... command) throws IOException, InterruptedException {
    ProcessBuilder process =
        new ProcessBuilder(command)
            .redirectOutput(Redirect.DISCARD)
            .redirectError(Redirect.DISCARD);
    if (List.of(command).contains("batch")) {
      process.environment().put("RACEWAY_JAVA_OPTS", "-Xmx512m");
    }
    long start = System.nanoTime();
    // Status 1 is an answer too: nothing suits a row, or the audit has a finding.
    if (process.start().waitFor() > 1) {
      throw new IllegalStateException(String.join(" ", command) + " failed");
    }
    return (System.nanoTime() - start) / 1e6;
  }

  private static double median(double[] values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }

  private static void report(String measure, String format, Object... figures) {
    System.out.printf("%-28s%s%n", measure, String.format(Locale.ROOT, format, figures));
  }
}
