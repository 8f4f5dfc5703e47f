// Checks that a crate's public API still has all that it had: node api.mjs BEFORE AFTER COMPATIBLE
//
// BEFORE and AFTER are the crate's folders of pages from one version of rustdoc. Each is read as a set of
// facts, such as a method's signature or that a type is `Send`, and the new set must hold the old one.
// COMPATIBLE is a file of old facts that have changed in a way that breaks no program.

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** @type {Record<string, string>} */
const ENTITIES = { "&lt;": "<", "&gt;": ">", "&amp;": "&", "&#39;": "'", "&quot;": '"', "&nbsp;": " " };
/** No program can rely on a trait that a type lacks, nor on one that stable Rust cannot name. */
const NO_PROMISE = / (!\w+|Freeze|UnsafeUnpin) for /;

/**
 * Code as one line, however rustdoc has broken it.
 * @param {string} html
 */
function text(html) {
    return html
        .replace(/<summary.*?<\/summary>|<a href="#" class="tooltip".*?<\/a>/gs, "")
        .replace(/<\/?div[^>]*>/g, " ")
        .replace(/<[^>]*>/g, "")
        .replace(/&[#\w]+;/g, (entity) => ENTITIES[entity] ?? entity)
        .replace(/\s+/g, " ")
        .replace(/\( /g, "(")
        .replace(/,? \)/g, ")")
        .trim()
        .replace(/,$/, "");
}

/**
 * The bounds that rustdoc works out for `Send` and its like come in no fixed order.
 * @param {string} heading
 */
function withSortedBounds(heading) {
    return heading.replace(/(?<= where ).*/, (bounds) => bounds.split(", ").toSorted().join(", "));
}

/**
 * What a declaration promises. A member may be added only where no program can list all the members.
 * @param {string} declaration
 */
function promise(declaration) {
    const [, head, body] = declaration.match(/^(.*?) ?\{ (.*) \}$/) ?? [];
    if (head === undefined) return declaration;
    // Each member has a fact of its own, from its heading.
    const isOpen = /#\[non_exhaustive\]|\btrait\b/.test(head) || body.includes("private fields");
    return isOpen ? head : declaration;
}

/**
 * @param {string} page
 * @returns {string[]}
 */
function factsOfPage(page) {
    const declaration = page.match(/<pre class="rust item-decl">(.*?)<\/pre>/s);
    if (declaration === null) return [];
    const facts = [promise(text(declaration[1]))];
    const required = [];
    let [section, owner] = ["", ""];
    const headings = /<h2 id="([\w-]+)" class="[^"]*section-header|<(h[34]) class="code-header">(.*?)<\/h[34]>/gs;
    for (const [, id, level, html] of page.matchAll(headings)) {
        const heading = text(html ?? "");
        if (id !== undefined) {
            [section, owner] = [id, ""];
        } else if (/^(blanket-implementations|deref-methods)/.test(section)) {
            continue; // These follow from other facts.
        } else if (level === "h3") {
            owner = heading;
            if (section !== "implementations" && !NO_PROMISE.test(heading)) facts.push(withSortedBounds(heading));
        } else if (section.startsWith("required-")) {
            required.push(heading);
        } else if (!owner.includes(" for ") || heading.startsWith("type ")) {
            // Of the members of a trait's impl, the trait settles all but the types.
            facts.push(`${owner} { ${heading} }`.trim());
        }
    }
    for (const [, field] of page.matchAll(/<span id="[\w.]*field\.\w+".*?<code>(.*?)<\/code>/gs)) {
        facts.push(`field ${text(field)}`);
    }
    if (/\btrait\b/.test(facts[0])) {
        facts.push(`requires only { ${required.toSorted().join("; ")} }`);
        if (!page.includes("is <b>not</b> <a")) facts.push("is dyn compatible");
    }
    return facts;
}

/** @param {string} folder */
function factsOfCrate(folder) {
    const pages = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((it) => it.endsWith(".html"));
    return pages.toSorted().flatMap((page) => {
        const facts = factsOfPage(readFileSync(join(folder, page), "utf8"));
        return facts.map((fact) => `${page.replace(/\.html$/, "")}: ${fact}`);
    });
}

const [beforeFolder, afterFolder, compatibleFile] = process.argv.slice(2);
const [before, after] = [factsOfCrate(beforeFolder), factsOfCrate(afterFolder)];

// If rustdoc's pages change their form, finding nothing must not pass.
for (const sign of ["pub struct ", "{ pub fn ", " Send for ", "requires only { fn ", "field ", "{ type "]) {
    if (!before.some((fact) => fact.includes(sign))) throw new Error(`found no "${sign}" in ${beforeFolder}`);
}

const kept = new Set([...after, ...readFileSync(compatibleFile, "utf8").split("\n")]);
const lost = before.filter((fact) => !kept.has(fact));
if (lost.length > 0) {
    const pages = new Set(lost.map((fact) => fact.split(":")[0]));
    const added = after.filter((fact) => pages.has(fact.split(":")[0]) && !before.includes(fact));
    console.error(`The release had:\n${lost.join("\n")}\n\nNew in those items:\n${added.join("\n")}\n`);
    console.error(`If a change can break no program, add the old line to ${compatibleFile}, and say why.`);
    process.exitCode = 1;
} else {
    console.log(`${before.length} facts of the old API hold, or are listed as compatible`);
}
