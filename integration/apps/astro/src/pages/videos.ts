// A route that would take more than Astro's own limit lets through.
import type { APIRoute } from 'astro';
import { problemResponse, withForm } from 'partwise/form';

export const POST: APIRoute = ({ request }) =>
  withForm(request, { files: { video: {} } }, () => new Response()).catch(problemResponse);
