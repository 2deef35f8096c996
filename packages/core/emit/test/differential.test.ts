import * as emit from "@schemawright/emit";
import fc from "fast-check";
import { format } from "prettier";
import { expect, test } from "vitest";
import { quickSignature, signatureDoc } from "../src/print/printCallable";
import { decoratorDoc, printExpression } from "../src/print/printExpression";
import { quickCall } from "../src/print/quickText";
import { layOut, styleOf } from "../src/print/style";
import { Scope } from "../src/scope";
import {
  call,
  constructorParameters,
  declaration,
  style,
  type,
} from "./randomCode";

const modules = new emit.Modules((unit) => `${unit}.ts`);

test("Prettier leaves printed code alone, under any of its options", async () => {
  await fc.assert(
    fc.asyncProperty(declaration, style, async (node, options) => {
      const { text } = emit.printFile(
        { path: "file.ts", declarations: [node] },
        modules,
        options,
      );
      expect(text).toBe(
        await format(text, { ...options, parser: "typescript" }),
      );
    }),
    { seed: 1, numRuns: 1000 },
  );
});

// Prettier keeps an object broken that comes to it broken, so the test above cannot see one that is broken without need.
test("the quick path gives what the layout engine gives", () => {
  const declarations = [
    { kind: "alias", name: "T", type: emit.deferredType("string") },
  ];
  const scope = new Scope({ path: "file.ts", declarations }, modules);
  const compared = { decorator: 0, call: 0, signature: 0 };
  fc.assert(
    fc.property(
      call,
      constructorParameters,
      type,
      style,
      fc.nat(2),
      (node, parameters, returnType, options, depth) => {
        const context = { scope, style: styleOf(options) };
        const signature = {
          head: "async find",
          parameters,
          returnType,
          tail: " {",
          depth,
        };
        for (const [kind, quick, doc] of [
          [
            "decorator",
            quickCall(node, "@", "", depth, context),
            decoratorDoc(node, false, context),
          ],
          [
            "call",
            quickCall(node, "throw ", ";", depth, context),
            ["throw ", printExpression(node, context), ";"],
          ],
          [
            "signature",
            quickSignature(signature, context),
            signatureDoc(signature, context),
          ],
        ]) {
          if (quick === undefined) continue;
          compared[kind]++;
          expect(quick).toBe(layOut(doc, depth, context.style));
        }
      },
    ),
    { seed: 1, numRuns: 2000 },
  );
  expect(Math.min(...Object.values(compared))).toBeGreaterThan(400);
});
