package dev.lcdsim.board;

import dev.lcdsim.glass.Glass;
import dev.lcdsim.glass.SegmentMap;
import dev.lcdsim.glass.View;
import dev.lcdsim.input.Section;
import dev.lcdsim.input.Suggestions;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The icons that should be on. All others are off. */
record ExpectedIcons(List<String> names) {

  static ExpectedIcons read(Section expect, Glass glass) {
    SegmentMap map = glass.segments();
    if (map == null || map.icons().isEmpty()) {
      throw expect.error(Expectation.ICONS, "the glass has none");
    }
    List<String> known = map.icons().stream().map(SegmentMap.Icon::name).toList();
    List<String> names = expect.texts(Expectation.ICONS);
    for (String name : names) {
      if (!known.contains(name)) {
        throw expect.error(
            Expectation.ICONS,
            "unknown icon " + Suggestions.quote(name) + Suggestions.didYouMeanOrList(name, known));
      }
    }
    return new ExpectedIcons(names.stream().distinct().toList());
  }

  Optional<String> difference(View view) {
    List<String> shown = view.icons();
    List<String> faults = new ArrayList<>();
    for (String name : names) {
      if (!shown.contains(name) && !shown.contains(name + "?")) {
        faults.add(name + " is off, expected on");
      }
    }
    for (String name : shown) {
      if (name.endsWith("?")) {
        faults.add(name.replace("?", " is unknown"));
      } else if (!names.contains(name)) {
        faults.add(name + " is on, expected off");
      }
    }
    return faults.isEmpty()
        ? Optional.empty()
        : Optional.of("the icons differ: " + String.join("; ", faults));
  }
}
