export type { ClassOptions, WriteClassOptions } from "./classOptions";
export { createClass, type ClassWriter } from "./createClass";
export { chooseJob, CLASSES_JOB } from "./job/chooseJob";
export type { ClassesJob } from "./job/jobOptions";
export {
  createSourceFileWriter,
  writeTypeDefs,
  type SourceFileWriter,
} from "./sourceFileWriter";
export { resolveNames } from "./job/resolveNames";
export { OPTIONS as CLASSES_OPTIONS } from "./job/jobOptions";
export type { WriteOptions } from "./writeOptions";
