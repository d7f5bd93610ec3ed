import type { components, paths } from "./openapi.js";

/** The API's requests, replies and settings, by the names of their OpenAPI schemas. */
export type Schemas = components["schemas"];

/**
 * Has a method for each HTTP verb, whose paths, parameters, bodies and replies are those of the OpenAPI description. The
 * type that openapi-fetch has for this infers the options from each call, and so lets a misspelled field pass.
 */
export type AisleClient = {
  [V in Verb as Uppercase<V>]: <Path extends PathsWith<V>>(
    path: Path,
    ...options: OptionalIfEmpty<Options<paths[Path][V]>>
  ) => Promise<Reply<Data<paths[Path][V]>>>;
};

/** What a call gives. The `error` is a `Refusal`, unless a gateway or a proxy answered in Aisle's place. */
export type Reply<T> = { response: Response } & ({ data: T; error?: never } | { data?: never; error: unknown });

/** The body of an operation's successful reply, as in `Data<operations["listKeys"]>`. */
export type Data<Operation> = Operation extends { responses: infer Replies }
  ? Content<Replies[keyof Replies & (200 | 201 | 202 | 204)]>
  : never;

type Verb = "get" | "post" | "put" | "patch" | "delete";

type PathsWith<V extends Verb> = { [Path in keyof paths]: paths[Path][V] extends object ? Path : never }[keyof paths];

type Options<Operation> = Omit<RequestInit, "method" | "body"> & Params<Operation> & Body<Operation>;

type Params<Operation> = Operation extends { parameters: infer Given }
  ? object extends Given
    ? { params?: Given }
    : { params: Given }
  : never;

type Body<Operation> = Operation extends { requestBody: infer Given }
  ? { body: Content<Given> }
  : { body?: Operation extends { requestBody?: infer Given } ? Content<Given> : never };

type Content<Message> = Message extends { content: infer ByMediaType } ? ByMediaType[keyof ByMediaType] : undefined;

type OptionalIfEmpty<T> = object extends T ? [options?: T] : [options: T];
