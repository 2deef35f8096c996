import { request } from "graphql-request";
import { graphql } from "./gql/index.js";

const TOURS = graphql(`
  query Tours($after: DateTime!) {
    tours(after: $after) {
      __typename
      title
      startsAt
      ... on Walk {
        kilometres
      }
      ... on Ride {
        bikesLeft
      }
    }
  }
`);

export async function describeTours(
  url: string,
  after: Date,
): Promise<string[]> {
  // On this side a DateTime is the text that JSON carries.
  const { tours } = await request(url, TOURS, { after: after.toISOString() });
  return tours.map((tour) => {
    const detail =
      tour.__typename === "Walk"
        ? `${tour.kilometres} km`
        : `${tour.bikesLeft} bikes left`;
    return `${tour.startsAt.slice(0, 10)} ${tour.title}: ${detail}`;
  });
}
