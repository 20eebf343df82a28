class Sign {
  constructor(name) {
    this.text = `The ${name}`
  }
}

module.exports = { name: 'sign', definition: Sign, dependencies: ['%shop.name%'] }
