import fc from "fast-check";

const pieces = [
  ...[
    "a",
    "word",
    " ",
    "  ",
    "\n",
    "\n\n",
    "\t",
    "\r",
    "\r\n",
    "\u2028",
    "\u00a0",
    "\u0007",
    "é",
    "漢",
    "😀",
  ],
  ...[
    '"',
    '"""',
    "'",
    "`",
    "\\",
    "\\n",
    '\\"""',
    "${x}",
    "*/",
    "/*",
    "//",
    "#",
    "*",
    "{",
    "]",
    "$&",
  ],
  ...["@ts-expect-error", "@deprecated", "</script>"],
];

/** Text made of what breaks strings and comments in GraphQL or TypeScript. */
export const awkwardText = fc
  .array(fc.constantFrom(...pieces), { maxLength: 6 })
  .map((parts) => parts.join(""));
