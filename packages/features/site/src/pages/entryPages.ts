// The pages of types, root fields and directives.
import {
  directiveUses,
  fieldEntries,
  interfacesOf,
  plainValue,
  typeNamed,
  type DirectiveDefinition,
  type Field,
  type TypeDefinition,
} from "@schemawright/schema";
import { neighbourDiagram } from "../diagrams/neighbours";
import type { Entry, Section } from "../reference/places";
import { isRequired } from "../reference/shownModel";
import type { Use } from "../reference/usage";
import { routesSection, tableSection } from "./dataSections";
import { breakable, joined, section, tag, type Content } from "./html";
import { isOutside } from "./markdown";
import { badge, type PageWriter } from "./pageWriter";

const names = (items: Content[]): Content =>
  items.length > 0 &&
  tag`<ul class="names">${items.map((item) => tag`<li>${item}</li>`)}</ul>`;

const fact = (label: string, items: Content[], between = ", "): Content =>
  items.length > 0 &&
  tag`<p class="note">${label} <code class="bare">${joined(items, between)}</code></p>`;

function useLink(writer: PageWriter, { from, field, argument }: Use): Content {
  const { places } = writer.reference;
  const owner = field ? places.pathOfMember(from, field) : places.pathOf(from)!;
  const text = field ? `${from}.${field}` : from;
  if (argument === undefined) return writer.link(owner, text);
  const path = `${owner}${owner.includes("#") ? "." : "#"}${argument}`;
  return writer.link(path, `${text}(${argument})`);
}

export function usedBy(writer: PageWriter, name: string): Content {
  const uses = writer.reference.usage
    .to(name)
    .filter(({ how }) => how !== "implements");
  return section("Used by", names(uses.map((use) => useLink(writer, use))));
}

function typeBody(
  writer: PageWriter,
  name: string,
  type: TypeDefinition,
): Content {
  const links = (all: string[]) => all.map((each) => writer.typeLink(each));
  const uses = new Map(directiveUses(type).map((use) => [use.name, use.args]));
  const url = plainValue(uses.get("specifiedBy")?.url ?? null);
  const implementers = writer.reference.usage
    .to(name)
    .flatMap(({ how, from }) => (how === "implements" ? from : []));
  const values = type.type === "Enum" && type;
  return [
    fact("Implements", links(interfacesOf(type))),
    uses.has("oneOf") &&
      tag`<p class="note">Give exactly one of the fields.</p>`,
    typeof url === "string" &&
      fact("Specified by", [
        isOutside(url) ? tag`<a href="${url}">${url}</a>` : url,
      ]),
    neighbourDiagram(writer, name),
    section(
      "Fields",
      writer.members(name, fieldEntries(type), {
        areInputs: type.type === "Input",
      }),
    ),
    values &&
      section(
        "Values",
        writer.members(
          name,
          values.fields.map((value) => [
            value,
            (Object.hasOwn(values.values ?? {}, value) &&
              values.values![value]) ||
              {},
          ]),
        ),
      ),
    type.type === "Union" && section("Members", names(links(type.types))),
    section("Implemented by", names(links(implementers))),
    tableSection(writer, name),
    routesSection(writer, name),
    usedBy(writer, name),
  ];
}

const argumentsOf = (writer: PageWriter, id: string, args: Field["args"]) =>
  section(
    "Arguments",
    writer.members(id, Object.entries(args ?? {}), { areInputs: true }),
  );

function rootFieldBody(
  writer: PageWriter,
  { operation, type }: NonNullable<Section["root"]>,
  name: string,
  field: Field,
): Content {
  const { model, exampleOf } = writer.reference;
  const example = exampleOf(operation, name);
  const code = (label: string, text: string) =>
    tag`<figure><figcaption>${label}</figcaption><pre tabindex="0"><code>${text.trimEnd()}</code></pre></figure>`;
  const variables = JSON.stringify(
    example?.variables ?? {},
    (_, value: unknown) => (typeof value === "bigint" ? `${value}` : value),
    2,
  );
  // A mutation often has nothing but one input, which would be a page away.
  const inputs = Object.entries(field.args ?? {}).filter(
    ([, each]) =>
      isRequired(each) && typeNamed(model, each.type)?.type === "Input",
  );
  const result = typeNamed(model, field.type);
  return [
    argumentsOf(writer, `${type}.${name}`, field.args),
    inputs.map(([key, { type: input }]) => [
      tag`<h3>The fields of <code>${key}</code></h3>`,
      writer.members(input, fieldEntries(model[input]!), {
        areInputs: true,
        anchor: `${key}.`,
      }),
    ]),
    section(
      "Returns",
      tag`<p><code class="bare">${writer.type(field)}</code></p>${result && tag`<p>${writer.descriptions.summary(result.description)}</p>`}`,
    ),
    section(
      "Example",
      example
        ? [
            code("Operation", example.text),
            variables !== "{}" && code("Variables", variables),
          ]
        : tag`<p>There is none, since it needs a value that this site does not describe.</p>`,
    ),
  ];
}

function directiveBody(
  writer: PageWriter,
  title: string,
  { locations, isRepeatable, args }: DirectiveDefinition,
): Content {
  return [
    fact(isRepeatable ? "Repeatable, on" : "On", locations, " | "),
    argumentsOf(writer, title, args),
  ];
}

export function entryBody(
  writer: PageWriter,
  { kind, root }: Section,
  { name, title, owner }: Entry,
): Content {
  return [
    tag`<h1 class="code">${breakable(title)}${badge(kind, "kind")}</h1>\n`,
    writer.about(root ? `${root.type}.${name}` : title, owner),
    root
      ? rootFieldBody(writer, root, name, owner as Field)
      : kind === "directive"
        ? directiveBody(writer, title, owner as DirectiveDefinition)
        : typeBody(writer, name, owner as TypeDefinition),
  ];
}
