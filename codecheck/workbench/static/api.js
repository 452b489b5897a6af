// Requests to the server. Each fails with a message that is fit to show.

export const facts = JSON.parse(document.getElementById("facts").textContent);

const STOPPED = "codecheck is not answering. Start it again with “codecheck serve”; what you typed is still here.";

async function post(action, body) {
  let response;
  try {
    response = await fetch(`/api/${action}`, { method: "POST", body: JSON.stringify(body) });
  } catch {
    throw new Error(STOPPED);
  }
  if (response.ok) return response;
  const answer = await response.json().catch(() => ({ message: response.statusText }));
  throw new Error(answer.message);
}

export const ask = async (action, body) => (await post(action, body)).json();
export const fetchFile = async (action, body) => (await post(action, body)).blob();
