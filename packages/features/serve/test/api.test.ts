import { accessTests } from "./support/access";
import { accessPropertyTests } from "./support/accessProperties";
import { onEveryFront } from "./support/fronts";
import { propertyTests } from "./support/properties";
import { readingTests } from "./support/reading";
import { writingTests } from "./support/writing";

// One file, so that each server starts once.
onEveryFront((api) => {
  readingTests(api);
  writingTests(api);
  propertyTests(api);
  accessTests(api);
  accessPropertyTests(api);
});
