package dev.lcdsim.cli;

import dev.lcdsim.board.Signal;
import dev.lcdsim.bus.PinSpec;
import dev.lcdsim.chip.BusOption;
import dev.lcdsim.chip.ChipModel;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;

/** How some signals would be wired to one bus of one chip, and how well their names fit it. */
final class WiringGuess {
  private static final int NIBBLE = 4;

  /** A pin has a signal, or a level, or neither; then it is left out. */
  record Pin(String name, PinHabit.Need need, String signal, String level) {
    boolean isMissing() {
      return need == PinHabit.Need.ESSENTIAL && signal.isEmpty();
    }
  }

  final ChipModel model;
  final BusOption bus;
  private final SignalNames names;
  private final Set<Integer> taken = new HashSet<>();
  private final List<Pin> pins = new ArrayList<>();
  private int points;
  private boolean displayIsNamed;

  private WiringGuess(ChipModel model, BusOption bus, SignalNames names) {
    this.model = model;
    this.bus = bus;
    this.names = names;
    Map<String, List<PinSpec>> groups = new LinkedHashMap<>();
    for (PinSpec pin : bus.pins()) {
      String group = pin.direction() == PinSpec.Direction.TRI_STATE ? pin.group() : pin.name();
      groups.computeIfAbsent(group, key -> new ArrayList<>()).add(pin);
    }
    // A reset comes last, when the other names have shown whether they mention the display.
    groups.values().stream()
        .filter(group -> group.get(0).joinedTo().isEmpty())
        .sorted(
            Comparator.comparing(
                group -> PinHabit.of(group.get(0), bus).need() == PinHabit.Need.RESET))
        .forEach(this::wire);
  }

  /** A guess for each bus of each model, the best first. */
  static List<WiringGuess> ranked(List<ChipModel> models, List<Signal> signals) {
    Set<String> vocabulary = new HashSet<>(PinHabit.DATA_BUS);
    vocabulary.addAll(PinHabit.ADDRESS_BUS);
    for (int bit = 0; bit < Byte.SIZE; bit++) {
      vocabulary.addAll(namesOfBit(bit));
    }
    for (ChipModel model : models) {
      for (BusOption bus : model.buses()) {
        bus.pins().forEach(pin -> vocabulary.addAll(PinHabit.of(pin, bus).names()));
      }
    }
    SignalNames names = new SignalNames(signals, vocabulary::contains);
    return models.stream()
        .flatMap(model -> model.buses().stream().map(bus -> new WiringGuess(model, bus, names)))
        .sorted(Comparator.comparingInt(guess -> -guess.points))
        .toList();
  }

  List<Pin> pins() {
    return List.copyOf(pins);
  }

  /** The pins that the bus cannot do without, and that no signal's name fits. */
  List<String> missing() {
    return pins.stream().filter(Pin::isMissing).map(Pin::name).toList();
  }

  private void wire(List<PinSpec> group) {
    PinSpec pin = group.get(0);
    if (group.size() > 1) {
      wireData(group);
      return;
    }
    PinHabit habit = PinHabit.of(pin, bus);
    Optional<SignalNames.Match> match = find(habit.names(), width -> width == 1);
    if (match.isEmpty() && habit.selectsRegister()) {
      match = find(PinHabit.ADDRESS_BUS, width -> true);
    } else if (habit.need() == PinHabit.Need.RESET) {
      // Beside lcd_e, a plain rst is the design's own.
      match = match.filter(reset -> reset.ofDisplay() || !displayIsNamed);
    }
    count(habit.need(), match);
    String signal = match.map(found -> line(found.signal(), 0)).orElse("");
    pins.add(new Pin(pin.name(), habit.need(), signal, habit.level()));
  }

  /** A bus whose lines are pulled up can be used with its upper half alone. */
  private void wireData(List<PinSpec> group) {
    int width = group.size();
    boolean halves = group.get(0).pulledUp();
    Optional<SignalNames.Match> vector =
        find(PinHabit.DATA_BUS, found -> found == width || (halves && found == NIBBLE));
    List<SignalNames.Match> lines = scalars(0, width);
    lines = lines.isEmpty() && halves ? scalars(width - NIBBLE, width) : lines;
    lines = lines.isEmpty() && halves ? scalars(0, NIBBLE) : lines;
    List<String> signals = new ArrayList<>();
    if (!lines.isEmpty() && (vector.isEmpty() || lines.get(0).points() >= vector.get().points())) {
      count(PinHabit.Need.ESSENTIAL, Optional.of(lines.get(0)));
      lines.forEach(line -> signals.add(line(line.signal(), 0)));
    } else {
      count(PinHabit.Need.ESSENTIAL, vector);
      if (vector.isEmpty() || vector.get().signal().width() == width) {
        String whole = vector.map(found -> names.reference(found.signal())).orElse("");
        pins.add(new Pin(group.get(0).group(), PinHabit.Need.ESSENTIAL, whole, ""));
        return;
      }
      for (int bit = 0; bit < NIBBLE; bit++) {
        signals.add(line(vector.get().signal(), bit));
      }
    }
    for (int i = 0; i < signals.size(); i++) {
      String pin = group.get(width - signals.size() + i).name();
      pins.add(new Pin(pin, PinHabit.Need.ESSENTIAL, signals.get(i), ""));
    }
  }

  /** A signal for each of these bits, or none at all. */
  private List<SignalNames.Match> scalars(int from, int to) {
    List<SignalNames.Match> lines = new ArrayList<>();
    for (int bit = from; bit < to; bit++) {
      find(namesOfBit(bit), width -> width == 1).ifPresent(lines::add);
    }
    return lines.size() == to - from ? lines : List.of();
  }

  private static List<String> namesOfBit(int bit) {
    return PinHabit.DATA_BUS.stream().map(name -> name + bit).toList();
  }

  private Optional<SignalNames.Match> find(List<String> wanted, IntPredicate width) {
    String busWord =
        switch (bus.name()) {
          case "serial" -> "spi";
          case "i2c" -> "i2c";
          default -> "bus";
        };
    return names.best(
        wanted, busWord, signal -> width.test(signal.width()) && !taken.contains(signal.id()));
  }

  private void count(PinHabit.Need need, Optional<SignalNames.Match> match) {
    if (match.isEmpty()) {
      points -= need.penaltyIfMissing;
      return;
    }
    points += need.pointsIfFound + (need == PinHabit.Need.RESET ? 0 : match.get().points());
    displayIsNamed |= match.get().ofDisplay();
    taken.add(match.get().signal().id());
  }

  private String line(Signal signal, int bit) {
    int index = signal.left() >= signal.right() ? signal.right() + bit : signal.right() - bit;
    return names.reference(signal) + (signal.width() == 1 ? "" : "[" + index + "]");
  }
}
