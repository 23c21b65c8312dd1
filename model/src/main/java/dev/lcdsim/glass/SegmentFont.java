package dev.lcdsim.glass;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * Which bars make which character. A character's usual shape comes first, and a shape reads as the
 * first character that has it. In a shape, 1 and 2 stand for the two halves of g.
 */
@SuppressWarnings("ImmutableEnumChecker") // The maps are filled once, by the constructor.
enum SegmentFont {
  SEVEN(
      """
      0=abcdef 1=bc 2=abdeg 3=abcdg 4=bcfg 5=acdfg 6=acdefg 7=abc 7=abcf 8=abcdefg 9=abcdfg 9=abcfg
      A=abcefg b=cdefg C=adef c=deg d=bcdeg E=adefg F=aefg G=acdef H=bcefg h=cefg I=ef i=c i=e
      J=bcde J=bcd L=def N=abcef n=ceg o=cdeg P=abefg r=eg t=defg U=bcdef u=cde y=bcdfg a=abcdeg
      e=abdefg -=g _=d ==dg °=abfg ]=abcd "=bf '=f '=b
      O=abcdef S=acdfg s=acdfg Z=abdeg B=abcdefg g=abcdfg q=abcfg I=bc l=ef 6=cdefg [=adef
      """),
  FOURTEEN(
      """
      0=abcdefkl 0=abcdef 1=bc 1=bck 2=abdeg 3=abcdg 3=abcd2 4=bcfg 5=acdfg 5=adf1n 6=acdefg 7=abc
      7=abcf 7=akm 7=akl 8=abcdefg 9=abcdfg 9=abcfg
      A=abcefg B=abcd2jm C=adef D=abcdjm E=adefg E=adef1 F=aefg F=aef1 G=acdef2 H=bcefg I=adjm
      J=bcde J=bcd K=ef1kn L=def M=bcefhk N=bcefhn O=abcdef P=abefg Q=abcdefn R=abefgn S=acd2h
      S=acdfg S=adf1n T=ajm U=bcdef V=efkl W=bcefln X=hkln Y=hkm Y=bfgm Y=bcdfg Z=adkl
      b=cdefg c=deg d=bcdeg h=cefg n=ceg o=cdeg r=eg t=defg u=cde
      -=g _=d ==dg +=gjm *=ghjklmn /=kl \\=hn <=kn >=hl |=jm $=acdfgjm %=cfkl °=abfg ]=abcd '=j
      "=fj ,=l (=kn )=hl [=adef µ=ef1j
      """);

  /** What a shape that is no character reads as. */
  static final char ILLEGIBLE = '□';

  private final Map<Set<Segment>, Character> characters = new HashMap<>();
  private final Map<Character, Set<Set<Segment>>> shapes = new HashMap<>();

  SegmentFont(String table) {
    characters.put(Set.of(), ' ');
    for (String entry : table.strip().split("\\s+", -1)) {
      Set<Segment> shape = EnumSet.noneOf(Segment.class);
      for (char bar : entry.substring(2).toUpperCase(Locale.ROOT).toCharArray()) {
        shape.add(Segment.valueOf((Character.isDigit(bar) ? "G" : "") + bar));
      }
      characters.putIfAbsent(inHalves(shape), entry.charAt(0));
      shapes.computeIfAbsent(entry.charAt(0), c -> new LinkedHashSet<>()).add(inHalves(shape));
    }
  }

  char read(Set<Segment> bars) {
    return characters.getOrDefault(inHalves(bars), ILLEGIBLE);
  }

  /** Whether a character can be written so that it reads as another. */
  boolean canReadAs(char written, char read) {
    return shapes.getOrDefault(written, Set.of()).stream().anyMatch(shape -> read(shape) == read);
  }

  /** A character's usual shape; empty if it has none. */
  Set<Segment> shape(char character) {
    return shapes.getOrDefault(character, Set.of()).stream().findFirst().orElse(Set.of());
  }

  private static Set<Segment> inHalves(Set<Segment> bars) {
    Set<Segment> halved = EnumSet.noneOf(Segment.class);
    halved.addAll(bars);
    if (halved.remove(Segment.G)) {
      halved.add(Segment.G1);
      halved.add(Segment.G2);
    }
    return halved;
  }
}
