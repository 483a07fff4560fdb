/**
 * The implementations of {@code Type}. They share a package because every kind of type has to know
 * the others to relate to them, unite with them and convert to them.
 *
 * <ul>
 *   <li>Roots: {@code BaseType}, then {@code LeafType} for a type that answers for itself and
 *       {@code LiftedType} for one that asks others. {@code Lifting} and the {@code *Defaults}
 *       carry a question to those others.
 *   <li>Extremes: {@code MixedType}, {@code StrictMixedType}, {@code NeverType}, {@code VoidType}.
 *   <li>Scalars: {@code ScalarType} and its subclasses, with {@code TextType} above the strings.
 *   <li>Arrays: {@code ArrayLikeType} above {@code ArrayType} and {@code ShapeType}, whose larger
 *       operations are in {@code GeneralArrayFunctions} and the other {@code Shape*} classes.
 *   <li>Objects: {@code InstanceType} and its subclasses, with {@code Instances}, {@code
 *       ObjectRelations} and {@code ObjectProtocols}.
 *   <li>Across kinds: {@code OpenType} and its subclasses, such as callables and iterables, with
 *       {@code Signatures} and {@code CallableArrays}.
 *   <li>Combinations: {@code UnionType} and {@code IntersectionType}, normalised by {@code
 *       UnionBuilder}, {@code Intersections} and {@code Subtractions} within {@code Limits}.
 *   <li>Placeholders: {@code TemplateType}, {@code StaticType} and {@code LateType}, resolved by
 *       {@code TemplateInference} and {@code Substitution}.
 *   <li>Comparing values: {@code Comparisons}, {@code ComparisonBounds}.
 *   <li>Printing: {@code Style}, {@code ArrayNames}, {@code Literals}, {@code MemberOrder}, {@code
 *       VerbosityAdvice}.
 * </ul>
 */
package dev.howdah.types.internal;
