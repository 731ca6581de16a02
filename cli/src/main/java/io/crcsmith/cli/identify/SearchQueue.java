package io.crcsmith.cli.identify;

import io.crcsmith.cli.identify.model.StepCosts;
import java.util.PriorityQueue;

/**
 * Runs the steps of the search in order of cost, the likeliest first, until they or the budget run
 * out.
 */
final class SearchQueue {

  private record QueuedStep(double cost, long sequence, Runnable step)
      implements Comparable<QueuedStep> {
    @Override
    public int compareTo(QueuedStep other) {
      return cost != other.cost
          ? Double.compare(cost, other.cost)
          : Long.compare(sequence, other.sequence);
    }
  }

  private final PriorityQueue<QueuedStep> steps = new PriorityQueue<>();
  private long budget;
  private long entries;

  /** Takes the budget, in the steps of {@link StepCosts}. */
  SearchQueue(long budget) {
    this.budget = budget;
  }

  /** Queues a step, at the prior of the likeliest hypothesis that it can lead to. */
  void add(double cost, Runnable step) {
    budget -= StepCosts.QUEUING;
    steps.add(new QueuedStep(cost, entries++, step));
  }

  /** Adds to the budget. */
  void allow(long more) {
    budget += more;
  }

  /** Drops the steps that are left, and sets a new budget. */
  void restart(long newBudget) {
    steps.clear();
    budget = newBudget;
  }

  /** Counts work, and returns whether there is any budget left. */
  boolean spend(long steps) {
    budget -= steps;
    return budget > 0;
  }

  /** Takes steps until none is left, and returns true; or until the budget is spent. */
  boolean run() {
    while (!steps.isEmpty() && budget > 0) {
      steps.remove().step.run();
    }
    return steps.isEmpty();
  }
}
