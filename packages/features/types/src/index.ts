export { DocumentSet } from "./documents/documentSet";
export { locateNode, type Definition } from "./documents/parseDocument";
export { Validator } from "./documents/validator";
export type { TypesJob } from "./job/jobOptions";
export { readDocuments } from "./job/readDocuments";
export { publishedApi, type PublishedApi } from "./schema/publishedApi";
