package dev.frontdesk.trials.bench;

import dev.frontdesk.trials.trial.TrialSystem;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.Consumer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "bench",
    sortOptions = false,
    description =
        "Measure a system of its own against what the machine's database can do. It fails only on a"
            + " wrong answer.")
public final class BenchCommand implements Runnable {
  @Option(names = "--json", description = "Print the figures as JSON.")
  boolean json;

  @Option(
      names = "--only",
      split = ",",
      paramLabel = "RATIO",
      description = "Measure only these: ${COMPLETION-CANDIDATES}.")
  Set<Ratio> only = EnumSet.noneOf(Ratio.class);

  @Option(names = "--short", description = "Only see that it runs. The figures then mean nothing.")
  boolean brief;

  @Override
  public void run() {
    Consumer<String> say = System.err::println;
    Set<Ratio> wanted = only.isEmpty() ? EnumSet.allOf(Ratio.class) : only;
    Report report =
        TrialSystem.run(
            settings -> {},
            say,
            trial ->
                new Benchmark(trial, brief ? BenchPlan.SHORT : BenchPlan.FULL, say).run(wanted));
    System.out.print(json ? report.json() : report.text());
  }
}
