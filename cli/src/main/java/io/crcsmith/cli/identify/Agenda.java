package io.crcsmith.cli.identify;

import java.util.PriorityQueue;

/** The one queue: steps of the search, the likeliest first, under one budget. */
final class Agenda {
  /** What it takes to queue a step; this also bounds the queue's memory. */
  private static final int QUEUEING = 800;

  private record Lead(double cost, long turn, Runnable step) implements Comparable<Lead> {
    @Override
    public int compareTo(Lead other) {
      return cost != other.cost ? Double.compare(cost, other.cost) : Long.compare(turn, other.turn);
    }
  }

  private final PriorityQueue<Lead> leads = new PriorityQueue<>();
  private long budget;
  private long turns;

  /** Takes the budget, in operations on words. */
  Agenda(long budget) {
    this.budget = budget;
  }

  /** Queues a step, at the prior of the likeliest hypothesis that it can lead to. */
  void add(double cost, Runnable step) {
    budget -= QUEUEING;
    leads.add(new Lead(cost, turns++, step));
  }

  /** Counts work, and returns whether there is any budget left. */
  boolean spend(long steps) {
    budget -= steps;
    return budget > 0;
  }

  /** Takes steps until none is left, and returns true; or until the budget is spent. */
  boolean run() {
    while (!leads.isEmpty() && budget > 0) {
      leads.remove().step.run();
    }
    return leads.isEmpty();
  }
}
