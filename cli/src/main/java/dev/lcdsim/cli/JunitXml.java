package dev.lcdsim.cli;

import dev.lcdsim.report.ChipReport;
import dev.lcdsim.report.FindingGroup;
import dev.lcdsim.report.Report;
import dev.lcdsim.rules.RuleCount;
import dev.lcdsim.rules.Severity;
import dev.lcdsim.rules.Waiver;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.jspecify.annotations.Nullable;

/** A report as JUnit XML: a suite for each chip, with a test for each rule and each waiver. */
final class JunitXml {
  static final String NAME = "junit.xml";

  private static final String ENCODING = "UTF-8";

  /** With the element that says so. A pass has only output. */
  private enum Result {
    PASSED("system-out"),
    FAILED("failure"),
    STOPPED("error"),
    SKIPPED("skipped");

    final String element;

    Result(String element) {
      this.element = element;
    }
  }

  private record Case(String name, Result result, String message, List<String> text) {}

  private record Suite(String name, List<Case> cases) {}

  private final Report report;
  private final FindingsText findings;
  private final Map<List<String>, List<FindingGroup>> byChipAndRule = new HashMap<>();

  JunitXml(Report report, @Nullable BigDecimal clockHz) {
    this.report = report;
    findings = new FindingsText(report, clockHz);
    for (List<FindingGroup> places : FindingGroup.byRule(report)) {
      byChipAndRule.put(
          List.of(places.get(0).first().chip(), places.get(0).first().rule()), places);
    }
  }

  /** Leaves the stream open. */
  void write(String board, OutputStream out) throws IOException {
    List<Suite> suites = new ArrayList<>(List.of(new Suite(board, List.of(completion()))));
    for (ChipReport chip : report.chips()) {
      List<Case> cases = new ArrayList<>();
      chip.rules().forEach(count -> cases.add(rule(chip, count)));
      for (int i = 0; i < chip.waivers().size(); i++) {
        cases.add(waiver(chip, i));
      }
      suites.add(new Suite(board + ": " + chip.name(), cases));
    }
    try {
      XMLStreamWriter xml =
          XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out, ENCODING);
      xml.writeStartDocument(ENCODING, "1.0");
      xml.writeCharacters("\n");
      open(xml, "testsuites", board, suites.stream().flatMap(s -> s.cases().stream()).toList());
      for (Suite suite : suites) {
        open(xml, "testsuite", suite.name(), suite.cases());
        for (Case each : suite.cases()) {
          testcase(xml, suite.name(), each);
        }
        close(xml);
      }
      close(xml);
      xml.close();
    } catch (XMLStreamException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  private Case completion() {
    String name = "the run is complete";
    if (report.incomplete().isEmpty()) {
      return new Case(name, Result.PASSED, "", List.of());
    }
    List<String> text = new ArrayList<>(List.of(report.incomplete(), ""));
    text.addAll(report.chips().isEmpty() ? findings.lines() : List.of());
    return new Case(name, Result.STOPPED, report.incomplete(), text);
  }

  private Case rule(ChipReport chip, RuleCount count) {
    if (count.checked() == 0) {
      return new Case(count.rule(), Result.SKIPPED, "never exercised", List.of());
    }
    List<FindingGroup> places = byChipAndRule.get(List.of(chip.name(), count.rule()));
    List<String> text = new ArrayList<>(places == null ? List.of() : findings.lines(places));
    Long slackPs = count.worstSlackPs();
    text.add(
        Words.count(count.checked(), "check")
            + (", " + Words.grouped(count.violated()) + " violated")
            + (", " + Words.grouped(chip.waived(count.rule())) + " waived")
            + (", " + Words.grouped(count.undecided()) + " undecided")
            + (slackPs == null ? "" : ", worst slack " + MarginsText.slack(slackPs)));
    boolean fails = count.violated() > 0 && count.severity() == Severity.ERROR;
    String message = places == null ? text.get(0) : places.get(0).first().message();
    return new Case(count.rule(), fails ? Result.FAILED : Result.PASSED, message, text);
  }

  private Case waiver(ChipReport chip, int index) {
    Waiver.Use use = chip.waivers().get(index);
    Waiver waiver = use.waiver();
    String covered =
        use.findings() == 0 ? "unused" : Words.count(use.findings(), "finding") + " waived";
    return new Case(
        "waiver " + (index + 1) + ": " + waiver.rule() + ", " + WaiversText.when(waiver),
        Result.SKIPPED,
        covered + ": " + waiver.reason(),
        WaiversText.example(report, chip, use, findings));
  }

  private static void open(XMLStreamWriter xml, String element, String name, List<Case> cases)
      throws XMLStreamException {
    xml.writeStartElement(element);
    xml.writeAttribute("name", Words.printable(name));
    xml.writeAttribute("tests", Integer.toString(cases.size()));
    xml.writeAttribute("failures", count(cases, Result.FAILED));
    xml.writeAttribute("errors", count(cases, Result.STOPPED));
    if (element.equals("testsuite")) {
      xml.writeAttribute("skipped", count(cases, Result.SKIPPED));
    }
    xml.writeAttribute("time", "0");
    xml.writeCharacters("\n");
  }

  private static String count(List<Case> cases, Result result) {
    return Long.toString(cases.stream().filter(each -> each.result() == result).count());
  }

  private static void testcase(XMLStreamWriter xml, String suite, Case test)
      throws XMLStreamException {
    xml.writeStartElement("testcase");
    xml.writeAttribute("classname", Words.printable(suite));
    xml.writeAttribute("name", Words.printable(test.name()));
    xml.writeAttribute("time", "0");
    xml.writeStartElement(test.result().element);
    if (test.result() != Result.PASSED) {
      xml.writeAttribute("message", Words.printable(test.message().lines().findFirst().orElse("")));
    }
    for (String line : String.join("\n", test.text()).lines().toList()) {
      xml.writeCharacters(Words.printable(line) + "\n");
    }
    xml.writeEndElement();
    close(xml);
  }

  private static void close(XMLStreamWriter xml) throws XMLStreamException {
    xml.writeEndElement();
    xml.writeCharacters("\n");
  }
}
