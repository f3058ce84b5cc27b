// The WebGL2 renderer.
import { MAX_TONES } from '../engine/tones.js';
import { channels } from './palettes.js';
import type { Frame, Renderer } from './renderer.js';

const GLOW_VERTEX = `out vec2 place;
void main() {
  place = vec2(gl_VertexID & 1, gl_VertexID >> 1);
  gl_Position = vec4(2.0 * place.x - 1.0, 1.0 - 2.0 * place.y, 0, 1);
}`;
const GLOW_FRAGMENT = `uniform sampler2D glow; in vec2 place; out vec4 colour;
void main() { colour = texture(glow, place); }`;

const DOT_VERTEX = `layout(location = 0) in vec2 point; layout(location = 1) in float tone;
uniform vec4 view; uniform vec4 palette[${MAX_TONES}]; flat out vec4 look;
void main() {
  look = palette[int(tone)];
  gl_PointSize = look.a + 1.0;
  gl_Position = look.a > 0.0 ? vec4(point * view.xy + view.zw, 0, 1) : vec4(2, 2, 2, 1);
}`;
const DOT_FRAGMENT = `uniform float opacity; flat in vec4 look; out vec4 colour;
void main() {
  float fromCentre = length(gl_PointCoord - 0.5) * (look.a + 1.0);
  float cover = opacity * clamp(0.5 * look.a + 0.5 - fromCentre, 0.0, 1.0);
  // Hiding less than it adds makes a crowd burn brighter than its colour, as lights do.
  colour = vec4(look.rgb, 0.8) * cover;
}`;

function compile(gl: WebGL2RenderingContext, vertex: string, fragment: string): WebGLProgram {
  const program = gl.createProgram();
  for (const [type, source] of [
    [gl.VERTEX_SHADER, vertex],
    [gl.FRAGMENT_SHADER, fragment],
  ] as const) {
    const shader = gl.createShader(type);
    if (!shader) continue;
    gl.shaderSource(shader, `#version 300 es\nprecision highp float;\n${source}`);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
  }
  gl.linkProgram(program);
  return program;
}

/** Everything that a lost context takes with it. */
function prepare(gl: WebGL2RenderingContext) {
  const [glow, dots] = [compile(gl, GLOW_VERTEX, GLOW_FRAGMENT), compile(gl, DOT_VERTEX, DOT_FRAGMENT)];
  gl.bindTexture(gl.TEXTURE_2D, gl.createTexture());
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.LINEAR);
  for (const axis of [gl.TEXTURE_WRAP_S, gl.TEXTURE_WRAP_T]) gl.texParameteri(gl.TEXTURE_2D, axis, gl.CLAMP_TO_EDGE);
  gl.blendFunc(gl.ONE, gl.ONE_MINUS_SRC_ALPHA);
  const attributes = [0, 1].map(() => ({ buffer: gl.createBuffer(), holds: undefined as ArrayBufferView | undefined }));
  return {
    glow,
    dots,

    attributes,
    people: gl.createVertexArray(),
  };
}

/** How long to wait for a lost context. One that was taken for another canvas may never come back. */
const RESTORE_MS = 2000;

export interface ContextListener {
  onRestored(): void;
  onLostForGood(): void;
}

export class WebGlRenderer implements Renderer {
  readonly name = 'webgl2';
  readonly budget = 100_000;
  private state?: ReturnType<typeof prepare> & { uniforms?: (WebGLUniformLocation | null)[] };
  private lossTimer?: ReturnType<typeof setTimeout>;

  /** Undefined where there is no WebGL2. */
  static create(canvas: HTMLCanvasElement, listener: ContextListener): WebGlRenderer | undefined {
    // The buffer is kept so that the map prints, and can be copied as a picture.
    const gl = canvas.getContext('webgl2', {
      alpha: false,
      antialias: false,
      depth: false,
      preserveDrawingBuffer: true,
    });
    return gl ? new WebGlRenderer(gl, listener) : undefined;
  }

  private constructor(
    private readonly gl: WebGL2RenderingContext,
    private readonly listener: ContextListener,
  ) {
    // Now, so that the shaders compile while the country grows.
    this.state = prepare(gl);
    gl.flush();
    gl.canvas.addEventListener('webglcontextlost', this.onLoss);
    gl.canvas.addEventListener('webglcontextrestored', this.onRestore);
  }

  private readonly onLoss = (event: Event) => {
    // This is how a page asks to have the context back.
    event.preventDefault();
    this.state = undefined;
    this.lossTimer = setTimeout(() => this.listener.onLostForGood(), RESTORE_MS);
  };

  private readonly onRestore = () => {
    clearTimeout(this.lossTimer);
    this.listener.onRestored();
  };

  draw({ scene, tones, palette, viewport, detail, glow }: Frame): void {
    const { gl } = this;
    if (gl.isContextLost()) return;
    this.state ??= prepare(gl);
    const { state } = this;
    gl.viewport(0, 0, gl.drawingBufferWidth, gl.drawingBufferHeight);
    gl.disable(gl.BLEND);
    gl.bindVertexArray(null);
    gl.useProgram(state.glow);
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, glow.width, glow.height, 0, gl.RGBA, gl.UNSIGNED_BYTE, glow.data);
    gl.drawArrays(gl.TRIANGLE_STRIP, 0, 4);

    gl.enable(gl.BLEND);
    gl.bindVertexArray(state.people);
    gl.useProgram(state.dots);
    for (const [index, attribute] of state.attributes.entries()) {
      const data = index === 0 ? scene.points : tones;
      if (attribute.holds === data) continue;
      attribute.holds = data;
      gl.bindBuffer(gl.ARRAY_BUFFER, attribute.buffer);
      gl.bufferData(gl.ARRAY_BUFFER, data, gl.STATIC_DRAW);
      gl.enableVertexAttribArray(index);
      gl.vertexAttribPointer(index, index === 0 ? 2 : 1, index === 0 ? gl.FLOAT : gl.UNSIGNED_BYTE, false, 0, 0);
    }
    state.uniforms ??= ['view', 'palette', 'opacity'].map((name) => gl.getUniformLocation(state.dots, name));
    const [view = null, colours = null, opacity = null] = state.uniforms;
    const { k, x, y, width, height, pixelRatio } = viewport;
    gl.uniform4f(view, (2 * k) / width, (-2 * k) / height, (2 * x) / width - 1, 1 - (2 * y) / height);
    for (const onTop of [false, true]) {
      const looks = palette.map(({ colour, size }) => [
        ...channels(colour),
        size > 1.2 === onTop ? size * detail.size * pixelRatio : 0,
      ]);
      if (looks.every((look) => look[3] === 0)) continue;
      gl.uniform4fv(
        colours,
        Float32Array.from({ length: 4 * MAX_TONES }, (_, index) => looks[(index >> 2) - 1]?.[index & 3] ?? 0),
      );
      gl.uniform1f(opacity, onTop ? Math.min(1, 1.6 * detail.opacity) : detail.opacity);
      for (const [first, count] of detail.ranges) gl.drawArrays(gl.POINTS, first, count);
    }
  }

  dispose(): void {
    clearTimeout(this.lossTimer);
    this.gl.canvas.removeEventListener('webglcontextlost', this.onLoss);
    this.gl.canvas.removeEventListener('webglcontextrestored', this.onRestore);
    // Browsers allow only a few contexts, and free one only when it is collected.
    this.gl.getExtension('WEBGL_lose_context')?.loseContext();
  }
}
