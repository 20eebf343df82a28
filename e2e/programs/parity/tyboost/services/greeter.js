class Greeter {
  constructor(sign, mark) {
    this.greet = (visitor) => `${sign.text} greets ${visitor}${mark}`
  }
}

module.exports = ['greeter', Greeter, ['@sign', '!'], true]
