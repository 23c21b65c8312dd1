package dev.lcdsim.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The times of lcdsim and its peer, round by round. */
record Comparison(List<Double> oursSeconds, List<Double> peerSeconds) {

  /** A median, with the least and greatest value. */
  record Spread(double median, double least, double greatest) {
    static Spread of(List<Double> values) {
      List<Double> sorted = values.stream().sorted().toList();
      int size = sorted.size();
      double median = (sorted.get((size - 1) / 2) + sorted.get(size / 2)) / 2;
      return new Spread(median, sorted.get(0), sorted.get(size - 1));
    }
  }

  /**
   * Runs both sides by turns, so that a drift of the machine's speed meets them alike.
   *
   * @throws IllegalStateException if they did different work in any round
   */
  static Comparison of(int warmUps, int rounds, Sample.Source ours, Sample.Source peer)
      throws Exception {
    List<Double> oursSeconds = new ArrayList<>();
    List<Double> peerSeconds = new ArrayList<>();
    for (int round = -warmUps; round < rounds; round++) {
      Sample mine = ours.next();
      Sample theirs = peer.next();
      if (!mine.work().equals(theirs.work())) {
        throw new IllegalStateException(
            "the work differs: lcdsim did " + mine.work() + ", its peer " + theirs.work());
      }
      if (round >= 0) {
        oursSeconds.add(mine.seconds());
        peerSeconds.add(theirs.seconds());
      }
    }
    return new Comparison(oursSeconds, peerSeconds);
  }

  /** How many times as fast as the peer lcdsim was. */
  Spread speed() {
    return ratios(peerSeconds, oursSeconds);
  }

  /** How many times as long as the peer lcdsim took. */
  Spread time() {
    return ratios(oursSeconds, peerSeconds);
  }

  private static Spread ratios(List<Double> above, List<Double> below) {
    return Spread.of(
        IntStream.range(0, above.size()).mapToObj(i -> above.get(i) / below.get(i)).toList());
  }
}
