// The worker that makes the stages, and lays out their graphs.

import { instance } from "@viz-js/viz";
import type { Picture } from "../protocol";
import { answerWith, type Library, loadLibrary } from "./library";

async function loadWithGraphviz(): Promise<Library> {
  const [library, graphviz] = await Promise.all([loadLibrary(), instance()]);
  return (question) => {
    const answer = library(question);
    if (question.kind !== "draw") return answer;
    const { dot, ...picture } = answer as Picture;
    if (!dot) return picture;
    // Graphviz has no fonts here, and knows the widths of only a few by name.
    const measurable = dot.replaceAll("fontname=monospace]\n", "fontname=Courier]\n");
    const graphAttributes = { bgcolor: "transparent", nodesep: 0.18, ranksep: 0.45 };
    return {
      ...picture,
      svg: graphviz.renderString(measurable, {
        format: "svg",
        graphAttributes,
        edgeAttributes: { arrowsize: 0.7 },
      }),
    };
  };
}

await answerWith(loadWithGraphviz());
