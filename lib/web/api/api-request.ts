/** As much of a web Request as the API reads. The body may have been read already. */
export interface ApiRequest extends Pick<Request, 'method' | 'url' | 'headers'> {
  body: Request['body'] | Buffer;
}
