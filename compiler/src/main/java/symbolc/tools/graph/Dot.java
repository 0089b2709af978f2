package symbolc.tools.graph;

import java.util.List;
import symbolc.runtime.Fault;

/** Writes a directed graph in Graphviz's language. Whatever a label holds stays text. */
final class Dot {
  /** How a node looks. */
  enum Style {
    PLAIN(""),
    START(", fillcolor=\"#dbeafe\", color=\"#1d4ed8\""),
    END(", fillcolor=\"#dcfce7\", color=\"#15803d\""),
    FAULT(", fillcolor=\"#fee2e2\", color=\"#b91c1c\""),
    REWRITE(", fillcolor=\"#fef3c7\", color=\"#b45309\"");

    private final String attributes;

    Style(String attributes) {
      this.attributes = attributes;
    }
  }

  private static final int LONGEST_LINE = 72;

  private final StringBuilder text = new StringBuilder();

  Dot(String title) {
    text.append("digraph program {\n")
        .append("  graph [label=\"")
        .append(escape(title))
        .append("\", labelloc=t, fontname=\"Helvetica\", ranksep=0.3];\n")
        .append("  node [shape=box, style=\"rounded,filled\", fillcolor=\"#f8fafc\",")
        .append(" color=\"#64748b\", fontname=\"Courier\", fontsize=11, height=0.3];\n")
        .append(
            "  edge [color=\"#475569\", arrowsize=0.7, fontname=\"Helvetica\", fontsize=10];\n");
  }

  /** Adds a node whose lines are set flush left. */
  void node(String name, List<String> lines, Style style) {
    text.append("  ").append(name).append(" [label=\"");
    for (String line : lines) {
      text.append(escape(line)).append("\\l");
    }
    text.append('"').append(style.attributes).append("];\n");
  }

  /** Adds an edge. One that closes a cycle is dashed, so that loops stand out. */
  void edge(String from, String to, String label, boolean closesCycle) {
    text.append("  ").append(from).append(" -> ").append(to);
    String labelled = label.isEmpty() ? "" : "label=\" " + escape(label) + "\"";
    String dashed = closesCycle ? (labelled.isEmpty() ? "" : ", ") + "style=dashed" : "";
    if (!labelled.isEmpty() || closesCycle) {
      text.append(" [").append(labelled).append(dashed).append(']');
    }
    text.append(";\n");
  }

  String finish() {
    return text.append("}\n").toString();
  }

  /** Graphviz reads backslash escapes and HTML entities in a label. */
  private static String escape(String label) {
    String shown =
        label.codePointCount(0, label.length()) > LONGEST_LINE
            ? label.substring(0, label.offsetByCodePoints(0, LONGEST_LINE)) + "..."
            : label;
    return Fault.printable(shown).replace("\\", "\\\\").replace("\"", "\\\"").replace("&", "&amp;");
  }
}
