import type { z } from 'zod';
import type { Download, errorReply } from '@/lib/domain/api/operation';
import { STATUS_OF_ERROR, type AppError } from '@/lib/domain/app-error';

const PRIVATE = { 'cache-control': 'private, no-store' };

export const errorBody = ({ code, message, fields }: AppError): z.infer<typeof errorReply> => ({
  error: { code, message, fields },
});

export const jsonReply = (body: unknown) => Response.json(body, { headers: PRIVATE });

export function refusalReply(error: AppError): Response {
  const headers = { ...PRIVATE, ...(error.code === 'unauthenticated' && { 'www-authenticate': 'Bearer' }) };
  return Response.json(errorBody(error), { status: STATUS_OF_ERROR[error.code], headers });
}

export function downloadReply({ fileName, contentType, content }: Download): Response {
  // A file's name may come from a round's, so it is escaped whole, with a plain stand-in for old clients.
  const plain = fileName.replace(/[^\w. -]/g, '_');
  const escaped = Array.from(Buffer.from(fileName), (byte) => `%${byte.toString(16).padStart(2, '0')}`).join(
    '',
  );
  const disposition = `attachment; filename="${plain}"${plain === fileName ? '' : `; filename*=UTF-8''${escaped}`}`;
  return new Response(content as BodyInit, {
    headers: { ...PRIVATE, 'content-type': contentType, 'content-disposition': disposition },
  });
}
