package symbolc.ir;

/**
 * How a graph's stack behaves.
 *
 * @param bottomless whether popping an empty stack gives 0 rather than a fault
 * @param startsEmpty false for code that takes over from an interpreter
 */
public record StackModel(Type type, boolean bottomless, boolean startsEmpty) {}
