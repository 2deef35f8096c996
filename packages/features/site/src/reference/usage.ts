import {
  fieldEntries,
  interfacesOf,
  typesOf,
  type Field,
  type Model,
} from "@schemawright/schema";

/** One way in which a type or a directive names a type. */
export interface Use {
  from: string;
  to: string;
  how: "field" | "argument" | "implements" | "member";
  field?: string;
  argument?: string;
}

export interface Usage {
  from(name: string): readonly Use[];
  to(name: string): readonly Use[];
}

export function usageOf(model: Model): Usage {
  const [outgoing, incoming] = [
    new Map<string, Use[]>(),
    new Map<string, Use[]>(),
  ];
  const add = (use: Use): void => {
    for (const [uses, name] of [
      [outgoing, use.from],
      [incoming, use.to],
    ] as const)
      if (!uses.get(name)?.push(use)) uses.set(name, [use]);
  };
  const addArguments = (from: string, args: Field["args"], field?: string) => {
    for (const [argument, { type: to }] of Object.entries(args ?? {}))
      add({ from, to, how: "argument", field, argument });
  };
  for (const [from, type] of typesOf(model)) {
    for (const to of interfacesOf(type)) add({ from, to, how: "implements" });
    for (const to of type.type === "Union" ? type.types : [])
      add({ from, to, how: "member" });
    for (const [field, { type: to, args }] of fieldEntries(type)) {
      add({ from, to, how: "field", field });
      addArguments(from, args, field);
    }
  }
  for (const [name, { args }] of Object.entries(model.__directives!))
    addArguments(`@${name}`, args);
  return {
    from: (name) => outgoing.get(name) ?? [],
    to: (name) => incoming.get(name) ?? [],
  };
}
