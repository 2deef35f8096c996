import {
  type Reporter,
  lineEndOf,
  withLineEnds,
  withLineFeeds,
} from "@schemawright/diagnostics";
import { checksum, languageOf } from "../checksum/checksum";
import { rewriteProblem } from "../input/encoding";
import type { Change } from "./change";
import { headerText, stampOf, type Header, type Stamp } from "./header";
import { bannerMark, bannerText, saysBanner, withoutLinesOf } from "./lead";
import type { Output, OutputFile } from "./output";
import type { ExistingFile } from "./outputFolder";

/** A generated file, with `\n` for its line ends, and what is now where it goes. */
export interface Target {
  file: OutputFile;
  text: string;
  stamp: Stamp;
  existing: ExistingFile | undefined;
}

export function targetOf({ folder }: Output, file: OutputFile): Target {
  const text = withLineFeeds(file.text);
  const existing = folder.read(file.path);
  const fresh = stampOf(text, file.path);
  // The header of an unchanged file saves working out the checksum.
  const same = existing?.header?.stamps.find(
    ({ textSum }) => textSum === fresh.textSum,
  );
  return { file, text, existing, stamp: same ?? fresh };
}

/** The change that gives a file this body, under its header, the banner and the comments that people put above them. */
export function changeOf(
  output: Output,
  { file, text: generated, stamp, existing }: Target,
  body: string,
  report: Reporter,
): Change {
  const { folder } = output;
  const { header } = existing ?? {};
  const path = folder.pathOf(file.path);
  const banner = bannerText(output.banner, languageOf(file.path));
  const mark = bannerMark(banner);
  const formerPath = existing && folder.formerPathOf(file.path, existing);
  const lead = header?.lead ?? "";
  const hasBanner = saysBanner(lead, banner);
  const isSameTop =
    header?.job === folder.job &&
    header.isInPlace &&
    header.stamps.length === 1 &&
    header.banner?.mark === mark &&
    (!mark || header.banner!.isIntact || hasBanner) &&
    formerPath === undefined;
  if (isSameTop && header.body === body && header.stamps[0] === stamp)
    return { action: "unchanged", path };

  const top = hasBanner ? lead : withoutLinesOf(banner, lead) + banner;
  const text = withLineEnds(
    top + headerText(file.path, folder.job, stamp, mark) + body,
    lineEndOf(header?.body === body ? existing!.text : file.text),
  );
  if (!existing) return { action: "create", path, text };
  const kept = body === generated ? lead : lead + body;
  if (existing.guess && /\P{ASCII}/u.test(kept))
    report.error(...rewriteProblem(folder.nameOf(existing.path)));
  const isUpgrade = isSameTop && isSameCode(header, stamp, body, file.path);
  const previous = existing.bytes;
  return { action: "update", path, text, previous, formerPath, isUpgrade };
}

function isSameCode(
  header: Header,
  stamp: Stamp,
  body: string,
  path: string,
): boolean {
  if (header.version > 1)
    return (
      header.body === body && header.stamps[0]!.checksum === stamp.checksum
    );
  return (
    checksum(header.body, languageOf(path)) === checksum(body, languageOf(path))
  );
}
